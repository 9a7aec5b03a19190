// Browsers' renderers take some TeX at which LaTeX would stop.

/** The pattern of an argument in braces. */
export const group = String.raw`\{(?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*\}`
const bareScript = new RegExp(
  String.raw`(?<=(?<!\\)[_^])(?:\\(?:boldsymbol|pmb|operatorname)\s*(?:${group}|\\[a-zA-Z]+|\w)|\\dots[a-z]?\b)`,
  'g'
)
const edge = /\\(begin|end)\{([^{}]*)\}((?<=begin\{array\})\s*\{[lcr|:\s]*\})?/g

export function strictTex(tex: string): string {
  return withEnoughColumns(tex)
    .replace(bareScript, '{$&}')
    .replace(/\\hspace(?=\{[-\d. ]+mu\})/g, '\\mspace')
    .replace(/\\(?:m?(kern)|[mh]skip)(?=\s*[-\d. ]+([a-z]{2}))/g, (_, kern = 'skip', unit) =>
      unit === 'mu' ? `\\m${kern}` : kern === 'kern' ? '\\kern' : '\\hskip'
    )
}

/** For each environment in turn, the cells of its longest row. */
export function columnCounts(tex: string): number[] {
  const all: {cells: number; most: number}[] = []
  const open: typeof all = []
  for (const [token] of tex.matchAll(/\\(?:begin|end|.)|&/g)) {
    const table = open.at(-1)
    if (token === '\\begin') {
      const inner = {cells: 1, most: 1}
      all.push(inner)
      open.push(inner)
    } else if (token === '\\end') open.pop()
    else if (table && token === '\\\\') table.cells = 1
    else if (table && token === '&') table.most = Math.max(table.most, ++table.cells)
  }
  return all.map(({most}) => most)
}

function withEnoughColumns(tex: string): string {
  const counts = columnCounts(tex)
  const ends: string[] = []
  return tex.replace(edge, (typed, side: string, name: string, columns?: string) => {
    if (side === 'end') return ends.pop() ?? typed
    const [begin, end] = edgesOf(name, columns, counts.shift() ?? 1)
    ends.push(end)
    return begin
  })
}

function edgesOf(name: string, columns: string | undefined, count: number): [string, string] {
  if (name === 'cases' && count > 2)
    return [`\\left\\{\\begin{array}{${'l'.repeat(count)}}`, '\\end{array}\\right.']
  if (name === 'gathered' && count > 1) return edgesOf('matrix', undefined, count)
  const more = 'c'.repeat(Math.max(0, count - (columns?.match(/[lcr]/g)?.length ?? 0)))
  const enough = columns?.replaceAll(':', '|').replace(/\}$/, `${more}}`) ?? ''
  return [`\\begin{${name}}${enough}`, `\\end{${name}}`]
}
