import {type Extension, outline} from '@snekdown/core'
import {headingMetadata, quoteMetadata} from '@snekdown/metadata/toolkit'
import {fromMarkdown} from './from-markdown.ts'
import {syntax} from './syntax/index.ts'
import {toMarkdown} from './to-markdown.ts'
import {renderBlocks} from './transform.ts'

export const blocks: Extension = {
  name: 'blocks',
  requires: [headingMetadata, quoteMetadata, outline],
  syntax,
  fromMarkdown,
  toMarkdown,
  transform: renderBlocks
}
