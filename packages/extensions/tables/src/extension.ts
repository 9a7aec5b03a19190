import {defineExtension} from '@snekdown/core'
import {brackets} from '@snekdown/metadata/toolkit'
import {placeholderSyntax} from '@snekdown/placeholders/toolkit'
import {isDetachedCaption} from './attach.ts'
import {fromMarkdown} from './from-markdown.ts'
import {withMinus} from './numbers.ts'
import {rules} from './rules.ts'
import {syntax} from './syntax.ts'
import {toMarkdown} from './to-markdown.ts'
import {buildTables} from './transform.ts'

export const tablesExtension = defineExtension({
  name: 'tables',
  requires: [brackets, placeholderSyntax],
  rules,

  syntax,
  fromMarkdown,
  toMarkdown,
  transform: buildTables,
  // On a typeset page, even a plain table has no hyphens for signs.
  writers: {typst: {tableCell: (cell) => [withMinus(cell)]}},
  reuse: {attachesToNeighbour: isDetachedCaption}
})
