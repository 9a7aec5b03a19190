import {defineExtension, outline} from '@snekdown/core'
import {headingMetadata, quoteMetadata} from '@snekdown/metadata/toolkit'
import {fromMarkdown} from './from-markdown.ts'
import {rules} from './rules.ts'
import {syntax} from './syntax/index.ts'
import {toMarkdown} from './to-markdown.ts'
import {renderBlocks} from './transform.ts'

export const blocksExtension = defineExtension({
  name: 'blocks',
  requires: [headingMetadata, quoteMetadata, outline],

  rules,
  syntax,
  fromMarkdown,
  toMarkdown,
  transform: renderBlocks,
  reuse: {prose: {}}
})
