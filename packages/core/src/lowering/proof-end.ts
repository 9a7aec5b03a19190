import {type SnekEquation, type SnekStatement, shownNumber} from '@snekdown/model'
import type {Element} from 'hast'
import type {BlockContent} from 'mdast'

/** The blocks of a proof that ends in a formula, with ∎ where its last line has its number. */
export function withMarkedFormula({
  kind,
  children: [, ...blocks]
}: SnekStatement): BlockContent[] | undefined {
  const last = blocks.at(-1)
  return kind === 'proof' && last?.type === 'snekEquation'
    ? blocks.with(-1, marked(last))
    : undefined
}

function marked(equation: SnekEquation): SnekEquation {
  const mark = <Item extends Pick<SnekEquation, 'number' | 'bare'>>(item: Item): Item => ({
    ...item,
    number: `${shownNumber(item) ?? ''} ∎`.trim(),
    bare: true
  })
  const lines = equation.number === undefined ? linesIn(equation.children[0].mathml) : 0
  const rows = equation.rows ?? Array.from({length: lines}, () => ({}))
  const last = rows.at(-1)
  return last ? {...equation, rows: rows.with(-1, mark(last))} : mark(equation)
}

/** How many rows a formula has, if all of it is one aligned table. */
function linesIn(node: Element | undefined): number {
  const parts = node?.children.filter((child) => child.type === 'element') ?? []
  if (node?.tagName === 'mtable') return node.properties.displaystyle === 'true' ? parts.length : 0
  const [only, more] = parts.filter(({tagName}) => tagName !== 'annotation')
  return only && !more ? linesIn(only) : 0
}
