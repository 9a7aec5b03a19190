// MathML as Office Math, the equations of Word. It knows nothing of Markdown.
import {attribute, colorOf, ems, partsOf, styleOf} from '@snekdown/mathml'
import type {Element as MathElement} from 'hast'
import type {Element} from 'xast'
import {decorated, enclosed, padded, phantom} from './decoration.ts'
import {argument, type Converter, type Look, m, space, structure} from './elements.ts'
import {inLines} from './lines.ts'
import {row} from './rows.ts'
import {multiScripts, sideScripts, stacked} from './scripts.ts'
import {table} from './tables.ts'
import {token} from './tokens.ts'

export interface OfficeMath {
  /** The element `m:oMath`. */
  equation: Element
  /** A simpler one for LibreOffice, if that would show `equation` wrongly. */
  fallback: Element | undefined
  /** What could not be converted, each as a phrase such as "the element `mglyph`". */
  unknown: string[]
}

const rows = new Set(['math', 'mrow', 'mstyle', 'mtd', 'merror', 'none'])

/** Takes a `math` element, or a part of one. `room` is the width of its line, in ems. */
export function mathmlToOmml(math: MathElement, look: Look = {}, room?: number): OfficeMath {
  const unknown = new Set<string>()
  let needsFallback = false
  const write = (isFallback: boolean): Element => {
    const wantsFallback = (): boolean => {
      needsFallback = true
      return isFallback
    }
    const converter = converterFor({look, wantsFallback, giveUp: (what) => void unknown.add(what)})
    return argument(
      'oMath',
      converter.convert(room === undefined ? math : inLines(math, room, converter))
    )
  }
  const equation = write(false)
  return {equation, fallback: needsFallback ? write(true) : undefined, unknown: [...unknown]}
}

function converterFor(outer: Omit<Converter, 'convert'>): Converter {
  const {look, giveUp} = outer
  const converter: Converter = {...outer, convert}
  return converter

  function convert(node: MathElement | undefined): Element[] {
    if (!node || styleOf(node, 'display') === 'none') return []
    const color = colorOf(attribute(node, 'mathcolor') ?? styleOf(node, 'color'), giveUp)?.slice(
      0,
      6
    )
    const bold = styleOf(node, 'font-weight') === 'bold'
    const inner =
      color || bold
        ? converterFor({...outer, look: {color: color ?? look.color, bold: bold || look.bold}})
        : converter
    return decorated(node, contentOf(node, inner), inner)
  }
}

function contentOf(node: MathElement, converter: Converter): Element[] {
  const {convert} = converter
  const parts = partsOf(node)
  const [first, second] = parts
  switch (node.tagName) {
    case 'mi':
    case 'mn':
    case 'mo':
    case 'mtext':
    case 'ms':
      return token(node, converter)
    case 'mspace':
      return space(attribute(node, 'linebreak') === 'newline' ? 1 : ems(attribute(node, 'width')))
    case 'mfrac': {
      const hasBar = Number.parseFloat(attribute(node, 'linethickness') ?? '') !== 0
      const sides = [argument('num', convert(first)), argument('den', convert(second))]
      return [structure('f', {type: hasBar ? undefined : 'noBar'}, sides)]
    }
    case 'msqrt':
      return [structure('rad', {degHide: 1}, [m('deg'), argument('e', row(parts, converter))])]
    case 'mroot':
      return [m('rad', [argument('deg', convert(second)), argument('e', convert(first))])]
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
    case 'mtable':
      return table(node, converter)
    case 'menclose':
      return enclosed(node, row(parts, converter), converter)
    case 'mpadded':
      return padded(node, row(parts, converter))
    case 'mphantom':
      return phantom(row(parts, converter))
    case 'semantics':
      return convert(first)
    default:
      if (!rows.has(node.tagName)) converter.giveUp(`the element \`${node.tagName}\``)
      return row(parts, converter)
  }
}
