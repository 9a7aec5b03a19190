// Identifiers, numbers, operators and text.
import {attribute, ems, textOf, visibleText} from '@snekdown/mathml'
import type {Element} from 'hast'
import {call, character, joined, quoted, space} from './source.ts'

/** The variation selector that tells `\mathscr` from `\mathcal`. */
const roundhand = '\uFE01'

/** The symbols that can stand unescaped between spaces, which keeps the source readable. */
const plainOperators = /^[+=<>−±×⋅∈∉∧∨∩∪∼-⊙←-↔⇒⇔↦]$/

/** Typst puts a thin space before these, which Temml leaves out after a root or a power. */
const functionNames = /^(?:(?:arc)?(?:sin|cos|tan|cot|sec|csc)h?|exp|log|ln|det)$/

const classBySpace = new Map([
  [0, 'normal'],
  [0.22, 'relation'],
  [0.222, 'binary'],
  [0.278, 'relation']
])

/** One character as a symbol, and more as text. */
export function glyphs(value: string): string {
  const composed = value.normalize()
  if ([...composed].length === 1) return character(composed)
  // The font sets a combining stroke beside its symbol.
  const [, negated] = /^(.)\u0338$/u.exec(composed) ?? []
  const stroke = {angle: '#20deg', length: '#1em'}
  return negated ? call('cancel', [character(negated)], stroke) : quoted(composed)
}

export function identifier(node: Element): string {
  const value = visibleText(node)
  const variant = attribute(node, 'mathvariant')
  if (value === '') return ''
  if (textOf(node).endsWith(roundhand)) {
    const script = call('scr', [glyphs(value.normalize('NFKC'))])
    return /[𝓐-𝔃]/u.test(value) ? call('bold', [script]) : script
  }
  if (functionNames.test(value)) return call('op', [quoted(value)])
  if ([...value].length > 1)
    return variant === 'italic' ? call('italic', [quoted(value)]) : quoted(value)
  if (/[\p{P}\p{S}]/u.test(value) && !'∞∂∇'.includes(value))
    return ofClass('normal', character(value))
  // Typst sets Greek capitals upright, and all other letters in italics.
  const isUpright = /[Α-Ω∇]/.test(value)
  if ((variant === 'normal') === isUpright) return character(value)
  return call(isUpright ? 'italic' : 'upright', [character(value)])
}

export function number(node: Element): string {
  const value = visibleText(node)
  return /^\d+(?:\.\d+)?$/.test(value) ? value : text(node)
}

export function text(node: Element): string {
  const value = visibleText(node)
  if (value === '') return ''
  return /^\p{L}$/u.test(value) ? call('upright', [character(value)]) : quoted(value)
}

export function operator(node: Element): string {
  const value = visibleText(node)
  if (value === '') return ''
  const size = ems(attribute(node, 'minsize'))
  if (size > 0) {
    const isBracket = /[\p{Ps}\p{Pe}]/u.test(value)
    const grown = call(isBracket ? 'lr' : 'stretch', [glyphs(value)], {size: `#${size}em`})
    if (isBracket) return grown
    return ofClass(ems(attribute(node, 'lspace')) > 0 ? 'relation' : 'normal', grown)
  }

  const [left, right] = [attribute(node, 'lspace'), attribute(node, 'rspace')]
  const isWord = /^\p{L}[\p{L}\s]+$/u.test(value)
  const mathClass = left !== undefined && left === right ? classBySpace.get(ems(left)) : undefined
  if (isWord && (mathClass ?? 'normal') === 'normal') return call('op', [quoted(value)])
  if (mathClass) return ofClass(mathClass, glyphs(value))
  // The colon of `:=`, which Typst joins to the next relation.
  if (value === ':' && ems(left) > 0 && ems(right) === 0) return ofClass('relation', glyphs(value))
  if (left !== undefined && right !== undefined) {
    return joined([space(ems(left)), ofClass('normal', glyphs(value)), space(ems(right))])
  }
  // A bar that is no bracket is "divides" or "given".
  if (value === '|' && !attribute(node, 'stretchy')) return ofClass('relation', glyphs(value))
  // Typst knows `+` as a prefix, but would leave space after these.
  if (/^[×⋅]$/.test(value) && attribute(node, 'form') === 'prefix')
    return ofClass('normal', glyphs(value))
  if (plainOperators.test(value)) return attribute(node, 'form') === 'prefix' ? value : ` ${value} `
  // A sign of several characters, such as `:=`, is a relation.
  const isCompound = [...value.normalize()].length > 1 && /[\p{Sm}]/u.test(value)
  return isCompound ? ofClass('relation', glyphs(value)) : glyphs(value)
}

/** A class decides how much space Typst puts around something. */
export function ofClass(name: string, content: string): string {
  return call('class', [`"${name}"`, content])
}
