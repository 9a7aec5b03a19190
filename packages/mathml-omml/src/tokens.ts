// Identifiers, numbers, operators and text.
//
// LibreOffice reads an equation by joining its text into its own notation, in which a bar, a lone
// bracket or a word such as `in` has a meaning. It quotes a literal, which looks the same in Word.
import {attribute, visibleText} from '@snekdown/mathml'
import type {Element as MathElement} from 'hast'
import type {Element} from 'xast'
import {type Converter, type Look, run} from './elements.ts'

const reserved = /["|()[\]#%&^_~`'*/\\.,;:!?∣∥‖∑∏∐∫-∳⋀-⋃⨀-⨆⨌√⟨⟩⌈-⌋⟦⟧\u2000-\u200B]|[a-z]{2}/i

export function token(node: MathElement, {look, wantsFallback}: Converter): Element[] {
  // Word sets a hyphen as a minus. Quotes and backslashes would upset LibreOffice's own quoting.
  const value = visibleText(node)
    .normalize()
    .replace(/^−$/, '-')
    .replace(/["\\]/g, (sign) => (!wantsFallback() ? sign : sign === '"' ? '″' : '⧵'))
  if (value === '') return []
  if (node.tagName === 'mtext' || node.tagName === 'ms') return text(value, look)

  const variant = attribute(node, 'mathvariant')
  const isUpright =
    /\p{L}/u.test(value) &&
    (variant === 'normal' || node.tagName !== 'mi' || (variant !== 'italic' && isWord(value)))
  const isLiteral = isUpright || (node.tagName !== 'mn' && reserved.test(value))
  const sty = look.bold ? (isUpright ? 'b' : 'bi') : isUpright ? 'p' : undefined
  return [run(value, {lit: isLiteral ? 1 : undefined, sty}, look)]
}

function isWord(value: string): boolean {
  return [...value].length > 1
}

/** LibreOffice would show a backslash before a brace in text. */
function text(value: string, look: Look): Element[] {
  return value
    .split(/([{}])/)
    .flatMap((part, index) => (part ? run(part, index % 2 ? {} : {nor: 1}, look) : []))
}
