import {type Table as Data, firstRowsNote, isTable, type Run, textOf} from '@snekdown/core'
import {text} from '@snekdown/model'
import type {BlockContent, TableRow} from 'mdast'
import {textIn} from './html.ts'

/** As many rows as its script shows before a reader turns the page. */
const firstPage = 10

/** R's `df-print: paged` stores a data frame as JSON for a script. Nothing for any other HTML. */
export function readPagedTable(run: Run, html: string): BlockContent[] | undefined {
  const {columns, data} = jsonIn(html)
  if (!Array.isArray(columns) || !Array.isArray(data)) return undefined
  const shown = columns.filter(isTable)
  const row = (cellOf: (column: Data) => unknown): TableRow => ({
    type: 'tableRow',
    children: shown.map((column) => ({
      type: 'tableCell',
      children: [text(textIn(textOf(cellOf(column)) ?? ''))]
    }))
  })
  const body = data
    .slice(0, firstPage)
    .filter(isTable)
    .map((values) => row(({name}) => values[textOf(name) ?? '']))
  const note = firstRowsNote(run, firstPage, data.length)
  return [
    {
      type: 'table',
      align: shown.map(({align}) => (textOf(align) === 'right' ? 'right' : null)),
      children: [row(({label}) => label), ...body]
    },
    ...(data.length > firstPage ? [{type: 'paragraph' as const, children: [text(note)]}] : [])
  ]
}

function jsonIn(html: string): Data {
  const start = html.indexOf('<script data-pagedtable-source')
  if (start < 0) return {}
  try {
    return Object(
      JSON.parse(html.slice(html.indexOf('>', start) + 1, html.lastIndexOf('</script>')))
    )
  } catch {
    return {}
  }
}
