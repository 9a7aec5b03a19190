import {type Extension, frontMatter, outline} from '@snekdown/core'
import {brackets} from '@snekdown/metadata/toolkit'
import {fromMarkdown} from './from-markdown.ts'
import {syntax} from './syntax.ts'
import {toMarkdown} from './to-markdown.ts'
import {expandImports} from './transform.ts'

export const imports: Extension = {
  name: 'imports',
  requires: [brackets, outline, frontMatter],
  syntax,
  fromMarkdown,
  toMarkdown,
  transform: expandImports
}
