import type {Run, Steps} from '@snekdown/core'
import {plainText} from '@snekdown/model'
import {attachCaptions} from './captions.ts'
import {makeFigures} from './figures.ts'
import {addKeywords} from './keywords.ts'
import {defineList} from './lists.ts'
import {numberDocument} from './numbering/index.ts'
import {definePages} from './pages.ts'
import {linkReferences} from './references.ts'

export function crossReference(run: Run): Steps {
  let hasReferences = false

  defineList(run, 'lof', 'figure')
  defineList(run, 'lot', 'table')
  defineList(run, 'listoflistings', 'listing')
  definePages(run)

  return {
    load: () => attachCaptions(run),
    prepare: [
      makeFigures(run),
      {
        snekReference(node) {
          hasReferences = true
          // A heading's id must not change with the numbers.
          node.data = {snekText: plainText(node.children) || node.key}
        }
      }
    ],
    number: () => numberDocument(run),
    link() {
      if (hasReferences) linkReferences(run)
    },
    finish: () => addKeywords(run),
    insert: {
      snekAbstract({children: [, ...blocks]}, {source}) {
        const summary = blocks.map(plainText).join(' ').replace(/\s+/g, ' ').trim()
        if (run.settings.isGiven('metadata.description')) return
        run.settings.setDefault('metadata.description', summary, {source})
      }
    }
  }
}
