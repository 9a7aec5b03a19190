import {defineExtension} from '@snekdown/core'
import {scannedFromMarkdown} from '@snekdown/syntax-kit'
import {toHtml, toStandard} from './lowerings.ts'
import type {Change} from './pair.ts'
import {rules} from './rules.ts'
import {syntax} from './syntax.ts'
import {toMarkdown} from './to-markdown.ts'
import {changesOf, readChanges} from './transform.ts'

export const reviewExtension = defineExtension({
  name: 'review',
  syntax,
  // In MDX, braces hold JavaScript.
  yieldsTo: 'mdxTextExpression',
  fromMarkdown: scannedFromMarkdown,
  toMarkdown,
  rules,
  transform: readChanges,
  toStandard,
  writers: {html: toHtml},
  // A plain block inside a change depends on it. A new symbol equals no earlier context.
  reuse: {prose: {}, context: (run) => changesOf(run).some(spansBlocks) && Symbol()}
})

function spansBlocks({opener, closer}: Change): boolean {
  return opener.ancestors[1] !== closer.ancestors[1]
}
