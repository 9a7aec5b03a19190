import type {Run, Source} from '@snekdown/core'
import type {Metadata} from '@snekdown/metadata/toolkit'
import {clone, eachNode, plainText} from '@snekdown/model'
import type {AlignType, Table, TableRow} from 'mdast'
import {type Request, tableFields} from '../request.ts'

declare module 'mdast' {
  interface TableData {
    /** From the import that made this table: what brackets above a typed table would say. */
    snekCaption?: Metadata | undefined
  }
}

const captionKeys = new Set(['id', 'caption', 'short', ...Object.keys(tableFields)])

/** With any grouping and decimal mark, and an exponent, a percent sign or a currency. */
const number =
  /^\(?[-+−<>≤≥~]? ?(?:\p{Sc}\s?-?)?[.,．]?\p{Nd}(?:[.,．'’\s]?\p{Nd})*\.?(?:e[-+]?\d+)?\s?[%‰\p{Sc}]?\)?$/iu
/** What stands in a column of numbers where one is not known. */
const gap = /^(?:[-–—?.]*|[<^]|#[a-z/\d]+[!?]?|n\/?a|nan|null|-?inf)$/i

/** A copy of a file's table, for the place of one import. */
export function placeTable(
  run: Run,
  table: Table,
  source: Source,
  {site, metadata}: Request
): Table {
  const pairs = metadata?.pairs.filter(({key}) => captionKeys.has(key)) ?? []
  const snekCaption = metadata && pairs.length > 0 ? {...metadata, pairs} : undefined
  const body = table.children.slice(Number(pairs.findLast(({key}) => key === 'head')?.value ?? 1))
  const align = table.align?.map((_, column) => alignmentOf(body, column))
  const copy = clone(table)
  eachNode(copy, (node) => node.position && run.origins.set(node, source))
  return {...copy, align, position: site.position, data: {...table.data, snekCaption}}
}

function alignmentOf(rows: readonly TableRow[], column: number): AlignType {
  const values = rows
    .map(({children}) => plainText(children[column] ?? []))
    .filter((cell) => !gap.test(cell))
  const isNumber = (value: string): boolean =>
    number.test(value) && !/^\d\d?\.\d\d?\.\d+$/.test(value)
  return values.length > 0 && values.every(isNumber) ? 'right' : null
}
