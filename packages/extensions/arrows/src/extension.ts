import type {Extension} from '@snekdown/core'
import {fromMarkdown} from './from-markdown.ts'
import {syntax} from './syntax.ts'
import {toMarkdown} from './to-markdown.ts'
import {drawArrows} from './transform.ts'

export const arrows: Extension = {
  name: 'arrows',
  syntax,
  fromMarkdown,
  toMarkdown,
  transform: drawArrows
}
