// Subscripts, superscripts, limits and accents.
import {
  accentOf,
  attribute,
  isStretchy,
  multiScriptsOf,
  partsOf,
  textOf,
  unwrapped,
  visibleText
} from '@snekdown/mathml'
import type {Element as MathElement} from 'hast'
import type {Element} from 'xast'
import {argument, type Converter, m, structure} from './elements.ts'

/** LibreOffice shows an acute for any other accent. */
const portableAccents = /[\u0300-\u0304\u0306-\u0308\u030A\u030C\u20D7\u20DB]/
const arrow = /^[←-⇿⟰-⟿=]$/

function scripts(
  base: Element[],
  below: Element[] | undefined,
  above: Element[] | undefined
): Element[] {
  if (!below && !above) return base
  const parts = [
    argument('e', base),
    ...(below ? [argument('sub', below)] : []),
    ...(above ? [argument('sup', above)] : [])
  ]
  return [m(`s${below ? 'Sub' : ''}${above ? 'Sup' : ''}`, parts)]
}

export function sideScripts(node: MathElement, {convert}: Converter): Element[] {
  const [base, first, second] = partsOf(node)
  const [below, above] = node.tagName === 'msup' ? [undefined, first] : [first, second]
  return scripts(convert(base), below && convert(below), above && convert(above))
}

/** Scripts before and after a base. Further pairs on one side run on in the same script. */
export function multiScripts(node: MathElement, {convert}: Converter): Element[] {
  const {base, before, after} = multiScriptsOf(node)
  const corner = (parts: MathElement[]): Element[] | undefined => {
    const content = parts.flatMap(convert)
    return content.length > 0 ? content : undefined
  }
  const inner = scripts(convert(base), corner(after.below), corner(after.above))
  if (before.below.length === 0) return inner
  const [below = [], above = []] = [corner(before.below), corner(before.above)]
  return [m('sPre', [argument('sub', below), argument('sup', above), argument('e', inner)])]
}

export function stacked(node: MathElement, converter: Converter): Element[] {
  const {convert} = converter
  const [base, first, second] = partsOf(node)
  if (!base || !first) return convert(base)
  // Temml keeps an arrow from getting too short by a blank above its label.
  if (!second && first.tagName === 'mspace') return convert(base)
  const isOver = node.tagName === 'mover'

  if (!second) {
    const sign = unwrapped(base)
    const isMark = first.tagName === 'mo' && attribute(node, 'accent') !== 'false'
    const marked = isMark && withMark(base, first, isOver, converter)
    if (marked) return [marked]
    if (isStretchy(sign) && arrow.test(visibleText(sign)) && !converter.wantsFallback()) {
      // The arrow stretches under its label, and stays on the line.
      const pos = isOver ? 'bot' : 'top'
      const own = {chr: visibleText(sign), pos, vertJc: pos}
      return [structure('groupChr', own, [argument('e', convert(first))])]
    }
  }

  const limit = (name: string, content: Element[], part: MathElement | undefined): Element[] =>
    part ? [m(name, [argument('e', content), argument('lim', convert(part))])] : content
  const [below, above] = isOver ? [undefined, first] : [first, second]
  return limit('limUpp', limit('limLow', convert(base), below), above)
}

function withMark(
  base: MathElement,
  mark: MathElement,
  isOver: boolean,
  {convert}: Converter
): Element | undefined {
  const chr = visibleText(mark)
  const accent = isOver ? accentOf(chr) : undefined
  const [pos, vertJc] = isOver ? ['top', 'bot'] : ['bot', 'top']
  const content = (): Element[] => [argument('e', convert(base))]
  const isLong = [...textOf(base)].length > 1
  if (/^[_‾¯]$/.test(chr) && (isLong || !accent)) return structure('bar', {pos}, content())
  if (accent && portableAccents.test(accent)) return structure('acc', {chr: accent}, content())
  const stretches = isStretchy(mark) || /^[⏜-⏡⎴⎵]$/.test(chr)
  return stretches ? structure('groupChr', {chr, pos, vertJc}, content()) : undefined
}
