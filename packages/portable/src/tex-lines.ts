/** TeX that is one environment, such as `align`, taken apart. */
export interface Lines {
  /** Without a star. */
  name: string
  /** The columns of an `array` or an `alignat`, with their braces. */
  argument: string
  rows: string[]
}

/** By an environment that makes a display of its own, the one that does the same within a display. */
const innerForms = new Map([
  ['align', 'aligned'],
  ['flalign', 'aligned'],
  ['alignat', 'alignedat'],
  ['gather', 'gathered'],
  ['multline', 'gathered'],
  ['eqnarray', 'array']
])

/** TeX without comments, empty lines, labels and numbers, that may stand within any display. */
export function bareTex(typed: string): string {
  const tex = typed
    .replace(/\\(?:label|tag\*?)\s*\{[^{}]*\}|\\no(?:number|tag)\b|%.*|(\\.)/g, '$1')
    .replace(/\s*[\r\n]\s*/g, '\n')
    .trim()
  const lines = linesOf(tex)
  if (!lines) return rowsOf(tex)?.[1] === undefined ? tex : `\\begin{gathered}${tex}\\end{gathered}`
  if (lines.name === 'equation' || lines.name === 'displaymath')
    return bareTex(lines.rows.join('\\\\'))
  const name = innerForms.get(lines.name)
  if (!name) return tex
  return environmentOf({
    ...lines,
    name,
    argument: lines.name === 'eqnarray' ? '{rcl}' : lines.argument
  })
}

export function linesOf(tex: string): Lines | undefined {
  const [, name, content = ''] = /^\\begin\{([a-z]+)\*?\}(.*)\\end\{\1\*?\}$/s.exec(tex) ?? []
  if (!name) return undefined
  const argument =
    (/array|at$/.test(name) && name !== 'eqnarray' && /^\s*\{[^{}]*\}/.exec(content)?.[0]) || ''
  const rows = rowsOf(content.slice(argument.length))
  return rows && {name, argument, rows}
}

export function environmentOf({name, argument, rows}: Lines): string {
  // After `\\`, a bracket would be read as a length.
  const body = rows.map((row) => row.replace(/^[[*]/, '{}$&')).join(' \\\\\n')
  return `\\begin{${name}}${argument}\n${body}\n\\end{${name}}`
}

/** Nothing if the text closes a group that it has not opened. */
function rowsOf(tex: string): string[] | undefined {
  const rows: string[] = []
  let depth = 0
  let start = 0
  const tokens = /\\\\(?:\[[-\d. ]+[a-z]{2}\])?|\\(?:begin|end)\b|\\.|[{}]/gs
  for (const {0: token, index} of tex.matchAll(tokens)) {
    if (token === '{' || token === '\\begin') depth++
    else if ((token === '}' || token === '\\end') && --depth < 0) return undefined
    else if (token.startsWith('\\\\') && depth === 0) {
      rows.push(tex.slice(start, index).trim())
      start = index + token.length
    }
  }
  const last = tex.slice(start).trim()
  return last ? [...rows, last] : rows
}
