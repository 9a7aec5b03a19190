import {partsOf} from '@snekdown/mathml'
import type {SnekEquation, SnekFormula} from '@snekdown/model'
import type {Element} from 'hast'
import {toHtml} from 'hast-util-to-html'
import type {Inline} from '../ast.ts'
import {math} from '../nodes.ts'
import {withoutControls} from '../program.ts'
import type {Archive} from './archive.ts'
import {starMathOf} from './starmath.ts'

/** Pandoc makes an object for each formula, holding only its number. The content is ours. */
export class Formulas {
  readonly #objects: string[] = []

  write(node: SnekFormula, equation?: SnekEquation): Inline | undefined {
    if (!node.mathml) return undefined
    const content = element(
      'mrow',
      partsOf(equation ? numbered(node.mathml, equation) : node.mathml)
    )
    const annotation = element('annotation', starMathOf(content), {encoding: 'StarMath 5.0'})
    const root = element('math', [element('semantics', [content, annotation])], {
      xmlns: 'http://www.w3.org/1998/Math/MathML',
      display: node.display ? 'block' : 'inline'
    })
    const xml = withoutControls(toHtml(root, {space: 'svg'}))
    return math(String(this.#objects.push(xml) - 1), node.display)
  }

  finish(archive: Archive): void {
    for (const name of archive.names().filter((path) => /^Formula-\d+\/content\.xml$/.test(path))) {
      const index = Number(/<mn>(\d+)<\/mn>/.exec(archive.read(name))?.[1])
      archive.write(name, `<?xml version="1.0" encoding="UTF-8"?>\n${this.#objects[index]}`)
    }
  }
}

/** A copy of a formula with its number, or the numbers of its rows, at the end. */
function numbered(formula: Element, {number, rows = []}: SnekEquation): Element {
  const copy = structuredClone(formula)
  const label = (text: string | undefined): Element[] =>
    text ? [element('mspace', [], {width: '2em'}), element('mtext', `(${text})`)] : []
  const lines = rows.some((row) => row.number)
    ? partsOf(outerTable(copy) ?? element('mtable', []))
    : []
  const width = lines.reduce((most, line) => Math.max(most, partsOf(line).length), 0)
  for (const [index, line] of lines.entries()) {
    const gaps = Array.from({length: width - partsOf(line).length}, () => element('mtd', []))
    line.children.push(...gaps, element('mtd', label(rows[index]?.number)))
  }
  if (lines.length === 0) copy.children.push(...label(number ?? rows[0]?.number))
  return copy
}

function outerTable(node: Element): Element | undefined {
  return node.tagName === 'mtable' ? node : partsOf(node).map(outerTable).find(Boolean)
}

function element(
  tagName: string,
  content: string | Element[],
  properties: Element['properties'] = {}
): Element {
  const children = typeof content === 'string' ? [{type: 'text' as const, value: content}] : content
  return {type: 'element', tagName, properties, children}
}
