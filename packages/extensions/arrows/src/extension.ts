import {defineExtension} from '@snekdown/core'
import {fromMarkdown} from './from-markdown.ts'
import {syntax} from './syntax.ts'
import {toMarkdown} from './to-markdown.ts'
import {drawArrows} from './transform.ts'

export const arrowsExtension = defineExtension({
  name: 'arrows',
  syntax,
  fromMarkdown,
  toMarkdown,
  transform: drawArrows,
  reuse: {nodes: ['snekArrow'], prose: {}}
})
