// Frames, strokes and hidden content.
import {attribute, styleOf} from '@snekdown/mathml'
import type {Element as MathElement} from 'hast'
import type {Element} from 'xast'
import {argument, type Converter, run, structure} from './elements.ts'

type Wrap = (content: Element[]) => Element[]

const wrap =
  (name: string, own: Record<string, string | number>): Wrap =>
  (content) => [structure(name, own, [argument('e', content)])]
const noSides = {hideTop: 1, hideBot: 1, hideLeft: 1, hideRight: 1}
const overline = wrap('bar', {pos: 'top'})
const underline = wrap('bar', {pos: 'bot'})
const frame = wrap('borderBox', {})
const strike = wrap('borderBox', {...noSides, strikeBLTR: 1})
const backStrike = wrap('borderBox', {...noSides, strikeTLBR: 1})
const levelStrike = wrap('borderBox', {...noSides, strikeH: 1})

export const phantom = wrap('phant', {show: 0})

const byNotation = new Map<string, Wrap>([
  ['top', overline],
  ['bottom', underline],
  ['updiagonalstrike', strike],
  ['northeastarrow', strike],
  ['downdiagonalstrike', backStrike],
  ['horizontalstrike', levelStrike],
  ['box', frame],
  ['roundedbox', frame],
  ['circle', frame],
  ['actuarial', wrap('borderBox', {hideBot: 1, hideLeft: 1})],
  ['longdiv', (content) => overline([run(')', {lit: 1}), ...content])],
  ['phasorangle', (content) => underline([run('/', {lit: 1}), ...content])]
])

/** LibreOffice draws no frame, and only a level stroke. */
const fallbacks = new Map<Wrap, Wrap>([
  [frame, (content) => wrap('d', {begChr: '|', endChr: '|'})(overline(underline(content)))],
  [strike, levelStrike],
  [backStrike, levelStrike]
])

function drawn(enclose: Wrap, content: Element[], {wantsFallback}: Converter): Element[] {
  const fallback = fallbacks.get(enclose)
  return (fallback && wantsFallback() ? fallback : enclose)(content)
}

export function enclosed(node: MathElement, content: Element[], converter: Converter): Element[] {
  return (attribute(node, 'notation') ?? 'longdiv').split(' ').reduce((inner, notation) => {
    const enclose = byNotation.get(notation)
    if (!enclose) converter.giveUp(`the frame \`${notation}\``)
    return enclose ? drawn(enclose, inner, converter) : inner
  }, content)
}

/** What Temml draws with CSS. */
export function decorated(node: MathElement, content: Element[], converter: Converter): Element[] {
  const fill = attribute(node, 'mathbackground') ?? styleOf(node, 'background-color')
  if (fill) converter.giveUp(node.tagName === 'mspace' ? 'a rule' : 'a background colour')
  if (/^m(?:td|table|enclose)$/.test(node.tagName)) return content
  if (styleOf(node, 'background-image')) return drawn(strike, content, converter)
  return styleOf(node, 'border') ? drawn(frame, content, converter) : content
}

/** An `mpadded` that takes no width. Its other sizes are left to Word. */
export function padded(node: MathElement, content: Element[]): Element[] {
  const hasNoWidth = /^0(?:\.1px|[a-z]*)$/.test(attribute(node, 'width') ?? '')
  const [only, second] = content
  const isStrut = hasNoWidth && only?.name === 'm:phant' && !second
  return isStrut ? wrap('phant', {show: 0, zeroWid: 1})(content) : content
}
