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
import type {Element} from 'hast'
import type {Converter} from './converter.ts'
import {blank, call, character} from './source.ts'
import {glyphs, ofClass} from './tokens.ts'

const accentsBelow = new Map([
  ['→', '\u20EF'],
  ['←', '\u20EE'],
  ['↔', '\u034D'],
  ['~', '\u0330']
])

const spanningAbove = new Map([
  ['⏞', 'overbrace'],
  ['⎴', 'overbracket'],
  ['⏜', 'overparen'],
  ['⏠', 'overshell']
])
const spanningBelow = new Map([
  ['⏟', 'underbrace'],
  ['⎵', 'underbracket'],
  ['⏝', 'underparen'],
  ['⏡', 'undershell'],
  ['_', 'underline'],
  ['‾', 'underline']
])

/** Their limits stand beside them in a line of text, unless an attribute says otherwise. */
const largeOperators = /^[∑∏∐⋀⋁⋂⋃⨀⨁⨂⨄⨆]$/

export function sideScripts(node: Element, {convert}: Converter): string {
  const [base, first, second] = partsOf(node)
  const [below, above] = node.tagName === 'msup' ? [undefined, first] : [first, second]
  // An evaluation bar.
  const content =
    base && isStretchy(base) && /^[|∣]$/.test(textOf(base))
      ? 'lr(\\|, size: #1.8em)'
      : convert(base)
  const [br, tr] = [below && convert(below), above && convert(above)]
  // Typst would join the scripts of `{R^a}_b` in one column.
  if (base && /^msu[bp]/.test(unwrapped(base).tagName)) {
    return call('attach', [content + blank], {br, tr})
  }
  if (!isAtom(content) || br === '' || tr === '') return call('attach', [content], {br, tr})
  return content + shortScript('_', br) + shortScript('^', tr)
}

function isAtom(source: string): boolean {
  return /^(?:\p{L}|\d+)$/u.test(source)
}

/** A script as people type it, which keeps the source readable. */
function shortScript(mark: string, source: string | undefined): string {
  if (source === undefined) return ''
  return mark + (isAtom(source) ? source : `(${source.trim()})`)
}

/** Scripts before and after a base. Further pairs on one side run on in the same script. */
export function multiScripts(node: Element, {convert}: Converter): string {
  const {base, before, after} = multiScriptsOf(node)
  const corner = (parts: Element[]): string | undefined =>
    parts.map(convert).join(' ').trim() || undefined
  return call('attach', [convert(base)], {
    bl: corner(before.below),
    tl: corner(before.above),
    br: corner(after.below),
    tr: corner(after.above)
  })
}

export function stacked(node: Element, {convert}: Converter): string {
  const [wrapped, first, second] = partsOf(node)
  if (!wrapped || !first) return convert(wrapped)
  const base = unwrapped(wrapped)
  const mark = !second && first.tagName === 'mo' && attribute(node, 'accent') !== 'false'
  const marking = mark ? markingFor(node.tagName, visibleText(first), base) : undefined
  if (marking) return marking(convert(base))
  // Temml keeps an arrow from getting too short by a blank above its label.
  if (!second && first.tagName === 'mspace') return convert(base)

  const script = (part: Element | undefined): string | undefined =>
    part && (isStretchy(part) ? call('stretch', [glyphs(visibleText(part))]) : convert(part))
  const [below, above] = node.tagName === 'mover' ? [undefined, first] : [first, second]
  const limits = {b: script(below), t: script(above)}
  const symbol = base.tagName === 'mo' ? visibleText(base) : ''
  if (
    /^[←-⇿⟰-⟿=]$/.test(symbol) &&
    attribute(base, 'stretchy') !== 'false' &&
    (symbol !== '=' || isStretchy(base))
  ) {
    const arrow = call('attach', [call('stretch', [character(symbol)])], limits)
    return attribute(base, 'lspace') === undefined ? arrow : ofClass('normal', arrow)
  }
  const movable = attribute(base, 'movablelimits') ?? String(largeOperators.test(symbol))
  const inline = movable === 'true' ? '#false' : undefined
  return call('attach', [call('limits', [convert(base)], {inline})], limits)
}

function markingFor(
  tagName: string,
  mark: string,
  base: Element
): ((content: string) => string) | undefined {
  const spanning = (tagName === 'mover' ? spanningAbove : spanningBelow).get(mark)
  if (spanning) return (content) => call(spanning, [content])
  const accent = tagName === 'mover' ? accentOf(mark) : accentsBelow.get(mark)
  if (!accent) return undefined
  const isLongBar = accent === '\u0304' && [...textOf(base)].length > 1
  return (content) =>
    isLongBar ? call('overline', [content]) : call('accent', [content, character(accent)])
}
