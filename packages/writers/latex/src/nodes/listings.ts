// The lists that Snekdown makes: contents, works, terms and the index.
import {plainText, type SnekBibliography} from '@snekdown/model'
import type {List} from 'mdast'
import {type Context, type Handlers, isFirst} from '../context.ts'
import {escapeTex} from '../syntax.ts'
import {itemized, itemOf, useLists} from './lists.ts'

const listFiles = new Map([
  ['section', 'toc'],
  ['figure', 'lof'],
  ['table', 'lot']
])

export const listings = {
  /** LaTeX's own list, with page numbers. It can write each only once. */
  snekContents({of, children: [list]}, context) {
    const file = listFiles.get(of)
    if (!file || !isFirst(file, context)) return context.write([list])
    context.preamble.define('listentries')
    const depth = file === 'toc' ? depthOf(list) - Number(context.layout.hasChapters) : 1
    return `\\setcounter{tocdepth}{${depth}}\\listentries{${file}}`
  },

  snekBibliography: (node, context) => context.bibtex?.list(node) ?? works(node, context),

  snekGlossary({children}, context) {
    const items = children.map((term) => {
      const meaning = escapeTex([term.long, term.description].filter(Boolean).join(': '))
      return itemOf(escapeTex(term.key), context.labels.anchor(term) + meaning)
    })
    return itemized('description', items)
  },

  snekIndex(_, {preamble}) {
    preamble.define('index')
    return '\\printindex'
  }
} satisfies Handlers

function depthOf({children}: List): number {
  const inner = children.flatMap((item) => item.children.filter((child) => child.type === 'list'))
  return 1 + inner.reduce((most, list) => Math.max(most, depthOf(list)), 0)
}

/** The `[1]` or `1.` with which a CSL style starts a work. */
const marker = /^(\[\d+\]|\(\d+\)|\d+\.)[\s~]*/

function works({ordered, children}: SnekBibliography, context: Context): string {
  const inBrackets = context.document.settings.get('style.bib_ref_display').startsWith('[')
  const hasMarkers = !ordered && children.every((work) => marker.test(plainText(work)))
  const items = children.map((work, index) => {
    const text = context.write(work.children)
    const [start = '', own] = (hasMarkers && marker.exec(text)) || []
    const counted = inBrackets ? `[${index + 1}]` : `${index + 1}.`
    return itemOf(ordered ? counted : own, context.labels.anchor(work) + text.slice(start.length))
  })
  useLists(context)
  const hanging = ordered || hasMarkers ? 'leftmargin=2.6em' : 'leftmargin=2em,itemindent=-2em'
  return itemized('itemize', items, `[label={},${hanging}]`)
}
