// MathML as native Typst math. It serves AsciiMath and TeX alike, and knows nothing of Markdown.
import {attribute, ems, partsOf, styleOf, unwrapped} from '@snekdown/mathml'
import type {Element} from 'hast'
import type {Converter} from './converter.ts'
import {decorated, enclosed, padded} from './decoration.ts'
import {row} from './rows.ts'
import {multiScripts, sideScripts, stacked} from './scripts.ts'
import {blank, call, grid, joined, space} from './source.ts'
import {isSmallTable, smallTable, table} from './tables.ts'
import {identifier, number, operator, text} from './tokens.ts'

export {mathPreamble} from './preamble.ts'

export interface TypstMath {
  /** What stands between the dollar signs. It needs `mathPreamble`. */
  source: string
  /** What could not be converted, each as a phrase such as "the element `mglyph`". */
  unknown: string[]
}

export interface TypstMathOptions {
  /** Source to put at the end of each row of the outermost table, such as its number. */
  rowEnds?: readonly string[] | undefined
}

const rows = new Set(['math', 'mrow', 'mstyle', 'mtd', 'merror', 'none'])
const mostParts = new Map([
  ...['mfrac', 'mroot', 'msub', 'msup', 'munder', 'mover'].map((name) => [name, 2] as const),
  ...['msubsup', 'munderover'].map((name) => [name, 3] as const)
])

export function mathmlToTypst(math: Element, {rowEnds = []}: TypstMathOptions = {}): TypstMath {
  const unknown = new Set<string>()
  const converter: Converter = {convert, giveUp: (what) => void unknown.add(what)}
  const whole = attribute(math, 'display') === 'block' ? unwrapped(math) : undefined
  let unusedRowEnds = rowEnds
  const source = joined([convert(math), ...unusedRowEnds]).trim()
  return {source: source || blank, unknown: [...unknown]}

  function convert(node: Element | undefined): string {
    if (!node || styleOf(node, 'display') === 'none') return ''
    return decorated(node, content(node), converter)
  }

  function content(node: Element): string {
    const parts = partsOf(node)
    const [first, second] = parts
    if (parts.length > (mostParts.get(node.tagName) ?? parts.length)) {
      converter.giveUp(`a part of the element \`${node.tagName}\``)
    }
    switch (node.tagName) {
      case 'mi':
        return identifier(node)
      case 'mn':
        return number(node)
      case 'mo':
        return operator(node)
      case 'mtext':
      case 'ms':
        return text(node)
      case 'mspace':
        return attribute(node, 'linebreak') === 'newline'
          ? ' \\\n'
          : space(ems(attribute(node, 'width')))
      case 'mfrac':
        return Number.parseFloat(attribute(node, 'linethickness') ?? '') === 0
          ? grid([convert(first), convert(second)])
          : call('frac', [convert(first), convert(second)])
      case 'msqrt':
        return call('sqrt', [row(parts, converter)])
      case 'mroot':
        return call('root', [convert(second), convert(first)])
      case 'msub':
      case 'msup':
      case 'msubsup':
        return sideScripts(node, converter)
      case 'mmultiscripts':
        return multiScripts(node, converter)
      case 'munder':
      case 'mover':
      case 'munderover':
        return stacked(node, converter)
      case 'mtable': {
        const ends = unusedRowEnds
        unusedRowEnds = []
        return table(node, converter, {isWhole: node === whole, rowEnds: ends})
      }
      case 'menclose':
        return enclosed(node, row(parts, converter), converter)
      case 'mpadded':
        return padded(node, row(parts, converter))
      case 'mphantom':
        return call('std.hide', [row(parts, converter)])
      case 'semantics':
        return convert(first)
      default:
        if (first && isSmallTable(node)) return smallTable(first, converter)
        if (!rows.has(node.tagName)) converter.giveUp(`the element \`${node.tagName}\``)
        return row(parts, converter)
    }
  }
}
