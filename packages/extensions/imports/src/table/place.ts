import type {Metadata} from '@snekdown/metadata/toolkit'
import {clone} from '@snekdown/model'
import type {Table} from 'mdast'
import type {Request} from '../request.ts'

declare module 'mdast' {
  interface TableData {
    /** From the import that made this table: what brackets above a typed table would say. */
    snekCaption?: Metadata | undefined
  }
}

const captionKeys = new Set(['id', 'caption', 'short', 'place', 'wide'])

/** A copy of a file's table, for the place of one import. */
export function placeTable(table: Table, {site, metadata}: Request): Table {
  const pairs = metadata?.pairs.filter(({key}) => captionKeys.has(key)) ?? []
  const snekCaption = metadata && pairs.length > 0 ? {...metadata, pairs} : undefined
  return {...clone(table), position: site.position, data: {...table.data, snekCaption}}
}
