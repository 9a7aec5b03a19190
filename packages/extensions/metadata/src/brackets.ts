import type {Extension} from '@snekdown/core'
import {bracketsFromMarkdown} from './from-markdown.ts'
import {rules} from './rules.ts'

/** Required by every extension whose syntax ends in brackets. */
export const brackets: Extension = {
  name: 'metadata-brackets',
  rules,
  fromMarkdown: bracketsFromMarkdown,
  reuse: {
    isLocal: (node) => !('metadata' in node),
    attachesToNeighbour: (block) => 'metadata' in block
  }
}
