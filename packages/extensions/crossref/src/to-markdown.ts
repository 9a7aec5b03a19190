import {writeAsTyped} from '@snekdown/syntax-kit'
import type {Options} from 'mdast-util-to-markdown'

export const toMarkdown: Options = {
  handlers: {snekReference: writeAsTyped}
}
