// How elements read as plain text. The build and the browser share this, so that a page holds the
// text that a search has found.

import type {Element, ElementContent} from 'hast'

const setApart =
  /^(?:p|div|li|dt|dd|td|th|pre|br|h[1-6]|figure|figcaption|caption|blockquote|summary|text|mtd)$/

/** A space for an element whose text does not run on into its neighbours'. */
export function gapAround(tagName: string): string {
  return setApart.test(tagName) ? ' ' : ''
}

const onBaseline = '0123456789+-−=()ijkmn'
const scripts = {sup: '⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁼⁽⁾ⁱʲᵏᵐⁿ', sub: '₀₁₂₃₄₅₆₇₈₉₊₋₋₌₍₎ᵢⱼₖₘₙ'}

/** A text in raised or lowered characters, if there is one for each of its own. */
export function asScript(text: string, kind: 'sup' | 'sub'): string | undefined {
  const characters = Array.from(text, (character) => scripts[kind][onBaseline.indexOf(character)])
  return characters.every(Boolean) ? characters.join('') : undefined
}

/** MathML on one line, as in `10⁵`, `1/2` and `√(a+b)`. */
export function formulaText(node: ElementContent): string {
  if (node.type !== 'element') return node.type === 'text' ? node.value : ''
  if (/^(?:annotation|annotation-xml|mphantom)$/.test(node.tagName)) return ''
  const parts = node.children.map(formulaText)
  const [base = '', first = '', second = ''] = parts

  switch (node.tagName) {
    case 'msup':
      return base + script(first, 'sup')
    case 'msub':
      return base + script(first, 'sub')
    case 'msubsup':
    case 'munderover':
      return base + script(first, 'sub') + script(second, 'sup')
    case 'mfrac':
      return isBinomial(node) ? `${base} ${first}` : ` ${grouped(base)}/${grouped(first)} `
    case 'msqrt':
      return `√${grouped(parts.join(''))}`
    case 'mroot':
      return `${script(first, 'sup')}√${grouped(base)}`
    case 'mo':
      return /^[+=<>≤≥≠≈∼×→∈]$/.test(base) ? ` ${base} ` : base
    default:
      return gapAround(node.tagName) + parts.join('')
  }
}

function script(text: string, kind: 'sup' | 'sub'): string {
  const tight = text.replaceAll(' ', '')
  return asScript(tight, kind) ?? (kind === 'sup' ? '^' : '_') + grouped(tight)
}

function grouped(text: string): string {
  const bare = text.trim()
  return /^(?:.|[\p{L}\p{N}.]*)$/u.test(bare) ? bare : `(${bare})`
}

function isBinomial({properties}: Element): boolean {
  return Number.parseFloat(String(properties.linethickness)) === 0
}
