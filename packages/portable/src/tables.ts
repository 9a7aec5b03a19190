import {blocksIn, gridOf, hasSpans, withPaddedDecimals} from '@snekdown/model'
import type {Nodes, RootContent, Table, TableCell} from 'mdast'
import {escapeHtml, html, openingTag} from './html.ts'

/** A table of GFM has one row as its head, and no spans. Others are written as HTML. */
export function table(typed: Table): RootContent[] | undefined {
  const node = withPaddedDecimals(typed)
  const {headRows = 1, data, children} = node
  if (headRows > 1 || hasSpans(node) || data?.hName) return asHtml(node)
  if (headRows === 1) return node === typed ? undefined : [node]
  const cells = children[0]?.children.map((): TableCell => ({type: 'tableCell', children: []}))
  return [
    {...node, headRows: 1, children: [{type: 'tableRow', children: cells ?? []}, ...children]}
  ]
}

/** One block of HTML, which is interrupted wherever a cell holds Markdown. */
function asHtml(node: Table): RootContent[] {
  const {headRows = 1, align, children: rows} = node
  let current = html(tagFor('table', node))
  const blocks: RootContent[] = [current]

  for (const [row, cells] of gridOf(node).entries()) {
    if (row === 0 && headRows > 0) current.value += '\n<thead>'
    current.value += `\n${tagFor('tr', rows[row])}`
    for (const [column, cell] of cells.entries()) {
      if (cell.covered) continue
      const name = cell.data?.hName ?? (row < headRows ? 'th' : 'td')
      const side = cell.align ?? align?.[column]
      current.value += tagFor(name, cell, {
        colspan: cell.colSpan,
        rowspan: cell.rowSpan,
        align: side
      })
      const source = htmlIn(cell)
      if (source === undefined) {
        current = html('')
        blocks.push(...(blocksIn(cell) ?? [{type: 'paragraph', children: cell.children}]), current)
      }
      current.value += `${source ?? ''}</${name}>`
    }
    current.value += row + 1 === headRows ? '</tr>\n</thead>' : '</tr>'
  }
  current.value += '\n</table>'
  return blocks
}

function tagFor(name: string, node: Nodes | undefined, own: object = {}): string {
  const {className, ...rest} = node?.data?.hProperties ?? {}
  const attributes = Object.entries({...own, class: className, ...rest}).map(([key, value]) => [
    key,
    Array.isArray(value) ? value.join(' ') : value?.toString()
  ])
  return openingTag(name, Object.fromEntries(attributes))
}

/** The content of a cell that holds only text and HTML. A blank line would end the block. */
function htmlIn({children}: TableCell): string | undefined {
  let source = ''
  for (const node of children) {
    if (node.type === 'text') source += escapeHtml(node.value)
    else if (node.type === 'html') source += node.value
    else return undefined
  }
  return source.replace(/\r?\n(?=[ \t]*\r?\n)/g, '&#10;')
}
