import {literalConstructs, writeAsTyped} from '@snekdown/syntax-kit'
import type {Options} from 'mdast-util-to-markdown'

const inText = {inConstruct: 'phrasing', notInConstruct: literalConstructs} as const

export const toMarkdown: Options = {
  handlers: {snekReviewMark: writeAsTyped},
  unsafe: [
    {character: '{', after: '\\+\\+|--|==|~~|>>', ...inText},
    {character: '}', before: '\\+\\+|--|==|~~', ...inText}
  ]
}
