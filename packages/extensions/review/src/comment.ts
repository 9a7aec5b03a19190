import type {SnekComment, SnekReviewMark} from './nodes.ts'

export function isComment({value}: SnekReviewMark): boolean {
  return value.startsWith('{>>')
}

/** `{>>@Ann Lee: Why?<<}` has an author. With no text, it only names the author of a change. */
export function readComment({value, position}: SnekReviewMark): SnekComment {
  const typed = value
    .slice(3, -3)
    .trim()
    .replace(/\s*\n\s*/g, ' ')
  const signature = /^@((?:\\.|[^:\\])+)(?::|$)/.exec(typed)
  const text = unescaped(typed.slice(signature?.[0].length))
  const author = signature?.[1] && unescaped(signature[1])
  return {type: 'snekComment', text, author, position}
}

function unescaped(typed: string): string {
  return typed.replace(/\\([!-/:-@[-`{-~])/g, '$1').trim()
}
