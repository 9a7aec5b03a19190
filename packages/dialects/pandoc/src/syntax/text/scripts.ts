import {matchAt, textConstruct} from '@snekdown/syntax-kit'
import {codes} from 'micromark-util-symbol'
import type {Code, Construct} from 'micromark-util-types'

/** `x^2^`. `[^a]` is a footnote that is not defined. */
export const superscript = script(
  'snekSuperscript',
  /\^(?:\\.|[^ \t\n^\\])+\^/y,
  codes.leftSquareBracket
)

/** `H~2~O`. Two tildes strike through. */
export const subscript = script('snekSubscript', /~(?:\\.|[^ \t\n~\\])+~(?!~[^~])/y, codes.tilde)

/** Only an escaped space may stand between the markers. */
function script(
  type: 'snekSuperscript' | 'snekSubscript',
  pattern: RegExp,
  notAfter: Code
): Construct {
  return textConstruct(
    type.replace('snek', 'pandoc'),
    ({text}, index) => {
      const typed = matchAt(pattern, text, index)?.[0] ?? ''
      const end = index + typed.length
      // In `[a/~b](a/~b)`, the link's text ends before the second marker.
      return typed && !/^[^[]*\]\(/.test(typed)
        ? {node: {type, children: []}, end, inner: [index + 1, end - 1]}
        : undefined
    },
    (previous) => previous !== notAfter
  )
}
