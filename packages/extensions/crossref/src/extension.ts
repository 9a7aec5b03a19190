import {type Extension, outline} from '@snekdown/core'
import {brackets} from '@snekdown/metadata/toolkit'
import {placeholderSyntax} from '@snekdown/placeholders/toolkit'
import {fromMarkdown} from './from-markdown.ts'
import {syntax} from './syntax/index.ts'
import {toMarkdown} from './to-markdown.ts'
import {crossReference} from './transform.ts'

export const crossref: Extension = {
  name: 'crossref',
  requires: [brackets, outline, placeholderSyntax],
  syntax,
  fromMarkdown,
  toMarkdown,
  transform: crossReference
}
