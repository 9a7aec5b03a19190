import type {Run, Site} from '@snekdown/core'
import {
  type Field,
  fields,
  type Metadata,
  readMetadata,
  type Values
} from '@snekdown/metadata/toolkit'
import type {ImportNode} from './nodes.ts'
import {pages} from './pages.ts'

const shift: Field<number | 'auto'> = {
  expected: '`auto` or a whole number from -5 to 5',
  read(value) {
    if (String(value).toLowerCase() === 'auto') return 'auto'
    return /^[+-]?[0-5]$/.test(String(value)) ? Number(value) : undefined
  }
}

/** The tables extension reads these, and reports their mistakes. */
const passedOn: Field<true> = {expected: 'anything', read: () => true}

export const tableFields = {
  notes: passedOn,
  head: passedOn,
  merge: passedOn,
  align: passedOn,
  widths: passedOn,
  digits: passedOn,
  place: passedOn,
  wide: passedOn
}

const importFields = {
  type: fields.oneOf(
    'document',
    'stylesheet',
    'config',
    'manifest',
    'bibliography',
    'glossary',
    'code',
    'table',
    'data',
    'template',
    'pages'
  ),
  lines: fields.text,
  region: fields.text,
  dedent: fields.flag,
  section: fields.text,
  shift,
  optional: fields.flag,
  encoding: fields.text,
  lang: fields.text,
  name: fields.id,
  id: fields.id,
  short: fields.text,
  line_numbers: fields.flag,
  caption: fields.text,
  cell: fields.text,
  echo: fields.flag,
  width: fields.text,
  pages,
  ...tableFields
}

/** What an import asks for. */
export interface Request extends Values<typeof importFields> {
  path: string
  site: Site
  metadata?: Metadata | undefined
}

export type ImportType = NonNullable<Request['type']>

export function readRequest(run: Run, node: ImportNode, site: Site): Request {
  return {
    ...readMetadata(run, node.metadata, importFields, site),
    path: node.path,
    site,
    metadata: node.metadata
  }
}
