import {type Document, plainText, type Steps} from '@snekdown/core'
import {attachCaptions} from './captions.ts'
import {makeFigures} from './figures.ts'
import {defineList} from './lists.ts'
import {numberElements, numberHeadings} from './numbering.ts'
import {definePages} from './pages.ts'
import {linkReferences} from './references.ts'

export function crossReference(document: Document): Steps {
  let hasReferences = false

  defineList(document, 'lof', 'figure')
  defineList(document, 'lot', 'table')
  definePages(document)

  return {
    load: () => attachCaptions(document),
    prepare: [
      makeFigures(document),
      {
        snekReference(node) {
          hasReferences = true
          // A heading's id must not change with the numbers.
          node.data = {snekText: plainText(node.children) || node.key}
        }
      }
    ],
    number() {
      numberHeadings(document)
      numberElements(document)
    },
    link() {
      if (hasReferences) linkReferences(document)
    }
  }
}
