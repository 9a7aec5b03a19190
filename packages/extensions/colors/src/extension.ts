import type {Extension} from '@snekdown/core'
import {brackets} from '@snekdown/metadata/toolkit'
import {fromMarkdown} from './from-markdown.ts'
import {syntax} from './syntax.ts'
import {toMarkdown} from './to-markdown.ts'
import {styleSpans} from './transform.ts'

export const colors: Extension = {
  name: 'colors',
  requires: [brackets],
  syntax,
  fromMarkdown,
  toMarkdown,
  transform: styleSpans
}
