// Identifiers, numbers, operators and text.
//
// LibreOffice reads an equation by joining its text into its own notation, in which a bar, a lone
// bracket or a word such as `in` has a meaning. It quotes a literal, which looks the same in Word.
import {attribute, visibleText} from '@snekdown/mathml'
import type {Element as MathElement} from 'hast'
import type {Element} from 'xast'
import {type Look, run} from './elements.ts'

const reserved = /[|()[\]#%&^_~`'*/\\.,;:!?∣∥‖∑∏∐∫-∰√⟨⟩⌈-⌋⟦⟧\u2000-\u200B]|[a-z]{2}/i

export function token(node: MathElement, look: Look): Element[] {
  // Word sets a hyphen as a minus. A backslash would escape LibreOffice's closing quote.
  const value = visibleText(node).normalize().replace(/^−$/, '-').replaceAll('\\', '⧵')
  if (value === '') return []
  if (node.tagName === 'mtext' || node.tagName === 'ms') return text(value, look)

  const variant = attribute(node, 'mathvariant')
  const isUpright =
    /\p{L}/u.test(value) &&
    (variant === 'normal' || node.tagName !== 'mi' || (variant !== 'italic' && isWord(value)))
  const isLiteral = isUpright || (node.tagName !== 'mn' && reserved.test(value))
  const sty = look.bold ? (isUpright ? 'b' : 'bi') : isUpright ? 'p' : undefined
  return [run(value.replaceAll('"', '″'), {lit: isLiteral ? 1 : undefined, sty}, look)]
}

function isWord(value: string): boolean {
  return [...value].length > 1
}

/** LibreOffice would show a backslash before a brace in text, and end the text at a quote. */
function text(value: string, look: Look): Element[] {
  return value
    .replaceAll('"', '″')
    .split(/([{}])/)
    .flatMap((part, index) => (part ? run(part, index % 2 ? {} : {nor: 1}, look) : []))
}

/** Whether LibreOffice wants an operand on both sides of it. */
export function isInfixSign(node: MathElement | undefined): boolean {
  if (node?.tagName !== 'mo') return false
  const value = visibleText(node)
  return /[\p{Sm}·⋅-]/u.test(value) && !reserved.test(value)
}
