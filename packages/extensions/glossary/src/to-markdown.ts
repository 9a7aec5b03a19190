import {literalConstructs, writeAsTyped} from '@snekdown/core'
import type {Options} from 'mdast-util-to-markdown'

export const toMarkdown: Options = {
  handlers: {snekTerm: writeAsTyped},
  unsafe: [{character: '~', inConstruct: 'phrasing', notInConstruct: literalConstructs}]
}
