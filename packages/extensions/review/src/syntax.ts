import {matchAt, peek, textConstruct} from '@snekdown/syntax-kit'
import {codes} from 'micromark-util-symbol'
import type {Construct, Extension, TokenizeContext} from 'micromark-util-types'

/** `{--help}` and `{--a|--b}` are a command's flags. */
const opener = /\{(?:\+\+|==|~~|--(?![a-z](?:-?\w)*[|}]))/
const closer = /(?:\+\+|--|==|~~)\}|~>/
const comment = /\{>>(?:\\[\s\S]|(?!<<\}|\{>>)[^\\])*<<\}/
const mark = new RegExp([opener, closer, comment].map(({source}) => source).join('|'), 'y')
const start = new RegExp(`^(?:\\{>>|${opener.source}|${closer.source})`)

const scanned = textConstruct('snekReviewMark', ({text}, index) => {
  const value = matchAt(mark, text, index)?.[0]
  return value ? {node: {type: 'snekReviewMark', value}, end: index + value.length} : undefined
})

/** Hyphens and plus signs are common, so look at three characters before reading the paragraph. */
function mayStart(this: TokenizeContext): boolean {
  return start.test(peek(this, 3))
}

/** Each end of a change is a token of its own, since a change may run through several blocks. */
const reviewMark: Construct = {
  name: 'snekReviewMark',
  previous: mayStart,
  tokenize(effects, ok, nok) {
    return mayStart.call(this) ? scanned.tokenize.call(this, effects, ok, nok) : nok
  }
}

export const syntax: Extension = {
  text: {
    [codes.leftCurlyBrace]: reviewMark,
    [codes.plusSign]: reviewMark,
    [codes.dash]: reviewMark,
    [codes.equalsTo]: reviewMark,
    [codes.tilde]: reviewMark
  }
}
