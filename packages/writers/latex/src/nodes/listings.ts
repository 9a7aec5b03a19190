// The lists that Snekdown makes: contents, works, terms and the index.
import type {SnekBibliography} from '@snekdown/model'
import {listedWorks} from '@snekdown/prepare'
import type {List} from 'mdast'
import {type Context, type Handlers, isFirst} from '../context.ts'
import {escapeTex} from '../syntax.ts'
import {itemized, itemOf, useLists} from './lists.ts'

const listFiles = new Map([
  ['section', 'toc'],
  ['figure', 'lof'],
  ['table', 'lot'],
  ['listing', 'lolisting']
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

function works(node: SnekBibliography, context: Context): string {
  const listed = listedWorks(node, context.document)
  const items = listed.map(({work, marker, content}) =>
    itemOf(marker, context.labels.anchor(work) + context.write(content))
  )
  useLists(context)
  const hanging = listed[0]?.marker ? 'leftmargin=2.6em' : 'leftmargin=2em,itemindent=-2em'
  return itemized('itemize', items, `[label={},${hanging}]`)
}
