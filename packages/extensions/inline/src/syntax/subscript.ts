import {matchAt, textConstruct, unspacedScript} from '@snekdown/syntax-kit'
import type {Code, Construct} from 'micromark-util-types'

const pattern = /~(?:\\.|[^\s~\\])+~(?!~[^~])/y

/** The `~2~` of `CO~2~`. With a space in it or before it, it is GFM's strikethrough. */
export const subscript: Construct = textConstruct(
  'snekSubscript',
  ({text}, index) => {
    const end = index + (matchAt(pattern, text, index)?.[0].length ?? 0)
    if (end === index) return undefined
    return {node: {type: 'snekSubscript', children: []}, end, inner: [index + 1, end - 1]}
  },
  isLetterOrDigit
)

/** In a script without spaces, a tilde after a letter may start a term. */
function isLetterOrDigit(code: Code): boolean {
  const character = code !== null && code > 0 ? String.fromCharCode(code) : ''
  return /[\p{L}\p{N}]/u.test(character) && !unspacedScript.test(character)
}
