// The nodes and fields of Pandoc's markup, as GFM and the HTML that GitHub keeps.
import type {Lowerings} from '@snekdown/core'
import {isParent, text} from '@snekdown/model'
import type {List, PhrasingContent, RootContent} from 'mdast'
import {html, openingTag} from './html.ts'
import {table} from './tables.ts'

export const markup = {
  snekDescriptionList: ({children}) => [html('<dl>'), ...children, html('</dl>')],
  snekDescriptionTerm: ({children}) => within('dt', [{type: 'paragraph', children}]),
  snekDescription: ({children}) => within('dd', children),
  snekCellBlocks: ({children}) => inOneLine(children),
  snekRaw: ({format, value}) => (/^(?:markdown|gfm|commonmark)$/.test(format) ? [html(value)] : []),
  list: (node) => node.numbering && countedList(node),
  table
} satisfies Lowerings

function within(tag: string, nodes: RootContent[]): RootContent[] {
  return [html(`<${tag}>`), ...nodes, html(`</${tag}>`)]
}

function countedList({numbering, start, children}: List): RootContent[] {
  const opener = openingTag('ol', {
    type: numbering,
    start: (start ?? 1) === 1 ? undefined : String(start)
  })
  return [html(opener), ...children.flatMap((item) => within('li', item.children)), html('</ol>')]
}

/** A cell of GFM has one line. */
function inOneLine(blocks: RootContent[]): PhrasingContent[] {
  const lines = blocks.map(lineOf).filter(({length}) => length > 0)
  return lines.flatMap((line, index) => (index > 0 ? [html('<br>'), ...line] : line))
}

function lineOf(block: RootContent): PhrasingContent[] {
  switch (block.type) {
    case 'paragraph':
    case 'heading':
    case 'snekCaption':
    case 'snekNotes':
    case 'snekDescriptionTerm':
    case 'snekEquation':
    case 'tableCell':
      return block.children
    case 'code':
      return inOneLine(
        block.value.split('\n').map((value) => ({
          type: 'paragraph',
          children: [value ? {type: 'inlineCode', value} : text(' ')]
        }))
      )
    case 'html':
      return [html(block.value.replace(/\s*\n\s*/g, ' '))]
    case 'list': {
      const tag = block.ordered ? 'ol' : 'ul'
      const items = block.children.flatMap((item) => [
        html('<li>'),
        ...inOneLine(item.children),
        html('</li>')
      ])
      return [html(`<${tag}>`), ...items, html(`</${tag}>`)]
    }
    default:
      return isParent(block) ? inOneLine(block.children) : []
  }
}
