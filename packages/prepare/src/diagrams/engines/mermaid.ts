// Mermaid itself needs a browser, so its flowcharts are laid out by Graphviz.
import {DiagramError, type Engine} from '../protocol.ts'
import {loadGraphviz} from './graphviz.ts'

export async function loadMermaid(): Promise<Engine> {
  const draw = await loadGraphviz()
  return (text, read) => draw(flowchartAsDot(text), read)
}

/** By the brackets around a node's text, the longest first. */
const shapes = [
  ['(((', ')))', 'shape=doublecircle'],
  ['((', '))', 'shape=circle'],
  ['([', '])', 'style="filled,rounded"'],
  ['[(', ')]', 'shape=cylinder'],
  ['[[', ']]', 'peripheries=2'],
  ['{{', '}}', 'shape=hexagon'],
  ['[/', '/]', 'shape=parallelogram'],
  ['[\\', '\\]', 'shape=parallelogram'],
  ['[/', '\\]', 'shape=trapezium'],
  ['[\\', '/]', 'shape=invtrapezium'],
  ['[', ']', 'shape=box'],
  ['(', ')', 'style="filled,rounded"'],
  ['{', '}', 'shape=diamond'],
  ['>', ']', 'shape=cds']
] as const

const colours = new Map([
  ['fill', 'fillcolor'],
  ['stroke', 'color'],
  ['color', 'fontcolor']
])

const skipped = /(?:[\s;]+|%%.*|(?:click|linkStyle|direction|acc(?:Title|Descr))\b.*)+/y
const name = /[ \t]*([\p{L}\p{N}_]+(?:[.-][\p{L}\p{N}_]+)*)[ \t]*/uy
const line = String.raw`-{2,}(?:>|[ox](?= ))|-{3,}|={2,}[>=]|-?\.+->?|~{3,}`
/** `-->`, `-->|text|` and `-- text -->`. */
const link = new RegExp(
  String.raw`\s*(<?)(?:(${line})[ \t]*(?:\|([^|]*)\|)?|(?:--|==|-\.)(.+?)(${line}))\s*`,
  'y'
)

function flowchartAsDot(text: string): string {
  const statements: string[] = []
  const edges: {from: string; to: string; options: string}[] = []
  const classes = new Map<string, string>()
  const styled: [id: string, className: string][] = []
  /** For each subgraph, a node at which its links end. */
  const anchors = new Map<string, string>()
  const open: string[] = []
  let at = 0

  take(/\s*---\n.*?\n---/sy)
  take(/\s*%%\{.*?\}%%/sy)
  take(skipped)
  const header = take(/(?:flowchart|graph)(?:[ \t]+(T[BD]|BT|LR|RL))?/y)
  if (!header) throw new DiagramError('only flowcharts are drawn, so it is shown as code')
  for (take(skipped); at < text.length; take(skipped)) statement()

  const font = 'fontname=Helvetica fontsize=11'
  const end = (id: string): string => anchors.get(id) ?? id
  return [
    `digraph { rankdir=${header[1]?.replace('TD', 'TB') ?? 'TB'} compound=true ranksep=0.4 ${font}`,
    `node [shape=box style=filled fillcolor="#eef3fa" color="#5b7fb0" margin="0.15,0.08" ${font}]`,
    `edge [color="#444444" arrowsize=0.8 ${font}]`,
    ...statements.filter((one) => !anchors.has(/^"([^"]*)"$/.exec(one)?.[1] ?? '')),
    '}'.repeat(open.length),
    ...styled.map(([id, className]) => styleOf(id, classes.get(className) ?? '')),
    ...edges.map(({from, to, options}) => {
      const [tail, head] = [from, to].map((id) => (anchors.has(id) ? `"cluster_${id}"` : '""'))
      return `"${end(from)}" -> "${end(to)}" [${options} ltail=${tail} lhead=${head}]`
    }),
    '}'
  ].join('\n')

  function take(pattern: RegExp): RegExpExecArray | undefined {
    pattern.lastIndex = at
    const found = pattern.exec(text) ?? undefined
    if (found) at = pattern.lastIndex
    return found
  }

  function styleOf(id: string, css: string): string {
    return anchors.has(id) ? `subgraph "cluster_${id}" {${css}}` : `"${id}" [${css}]`
  }

  function statement(): void {
    const [, word, ids = '', rest = ''] =
      take(/(classDef|class|style) +([^\s"\\]+) +([^\n;]*)/y) ?? []
    const title = word ? undefined : take(/subgraph +(.*)/y)?.[1]?.trim()
    if (title !== undefined) {
      const [, id = `group${at}`, label = title] = /^([\w-]+)(?: *\[(.*)\])?$/.exec(title) ?? []
      open.push(id)
      const look = 'style=filled fillcolor="#fafafa" color="#aaaaaa"'
      statements.push(`subgraph "cluster_${id}" { label=${labelOf(label)} ${look}`)
    } else if (word) {
      for (const id of ids.split(',')) {
        if (word !== 'class') classes.set(`${word} ${id}`, coloursIn(rest))
        if (word !== 'classDef')
          styled.push([id, word === 'class' ? `classDef ${rest.trim()}` : `style ${id}`])
      }
    } else if (open.length > 0 && take(/end\b/y)) {
      open.pop()
      statements.push('}')
    } else chain()
  }

  function chain(): void {
    let sources = nodes()
    for (let found = take(link); found; found = take(link)) {
      const [, back, arrow = found[5] ?? '', label = found[4] ?? ''] = found
      const style = arrow.includes('.') ? 'dashed' : {'=': 'bold', '~': 'invis'}[arrow.charAt(0)]
      const dir = back ? 'both' : /[>ox]$/.test(arrow) ? 'forward' : 'none'
      const options = `label=${labelOf(label)} dir=${dir} style=${style ?? 'solid'}`
      const targets = nodes()
      for (const from of sources) for (const to of targets) edges.push({from, to, options})
      sources = targets
    }
  }

  /** `a[Text] & b`. */
  function nodes(): string[] {
    const ids: string[] = []
    do {
      const id = take(name)?.[1]
      if (!id)
        throw new DiagramError('expected the name of a node', text.slice(0, at).split('\n').length)
      statements.push(`"${id}"${shape()}`)
      for (const group of open) if (!anchors.has(group)) anchors.set(group, id)
      const className = take(/:::(\w+)/y)?.[1]
      if (className) styled.push([id, `classDef ${className}`])
      ids.push(id)
    } while (take(/[ \t]*&/y))
    return ids
  }

  function shape(): string {
    for (const [opener, closer, look] of shapes) {
      if (!text.startsWith(opener, at)) continue
      const start = at + opener.length
      const isQuoted = text[start] === '"'
      const stop = text.indexOf(closer, isQuoted ? text.indexOf('"', start + 1) : start)
      const label = text.slice(start, stop)
      if (stop < 0 || (!isQuoted && /[[\]]/.test(label))) continue
      at = stop + closer.length
      return ` [label=${labelOf(label)} ${look} width=${widthOf(labelOf(label))}]`
    }
    return ''
  }
}

/** As a string of DOT, without markup, and in lines of a width that Mermaid would give it. */
function labelOf(typed: string): string {
  const words = typed
    .trim()
    .replace(/^"`?|`?"$/g, '')
    .replace(/\s*(?:<br *\/?>|\\n|\n)\s*/gi, '\n')
    .replace(/<\/?[a-z][^<>]*>|\*\*|fa.?:fa-[\w-]+/gi, '')
    .replace(/#(\w+);/g, (_, entity) => (/^\d/.test(entity) ? `&#${entity};` : `&${entity};`))
    .replace(/(?=.{31})(.{1,30}) /g, '$1\n')
  return JSON.stringify(words)
}

/** A node's least width in inches. Graphviz measures Chinese and Japanese too narrowly. */
function widthOf(label: string): string {
  const widths = label.split('\\n').map((row) => {
    const wide = row.match(/[\u2E80-\uD7AF]/g)?.length ?? 0
    return wide > 0 ? 0.2 + 0.08 * (row.length + wide) : 0.75
  })
  return Math.max(...widths).toFixed(2)
}

function coloursIn(css: string): string {
  const pairs = Array.from(
    css.matchAll(/(?<![\w-])(\w+): *(#?\w+)/g),
    ([, key = '', value = '']) => {
      const colour = value.replace(/^#(.)(.)(.)$/, '#$1$1$2$2$3$3')
      return colours.has(key) ? `${colours.get(key)}="${colour}"` : ''
    }
  )
  return pairs.join(' ')
}
