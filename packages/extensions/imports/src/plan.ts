import type {DataImport, Source} from '@snekdown/core'
import type {Root, Table} from 'mdast'
import type {ImportNode} from './nodes.ts'
import type {Request} from './request.ts'

/** A document, or a part of one, parsed once however often it is imported. */
export interface Unit {
  source: Source
  tree: Root
  section: string | undefined
  /** How many characters of the source it holds. */
  length: number
  /** What each of its imports brings, by `keyOf` the import. */
  imports: Map<string, Imported[]>
  importers: number
}

export type Imported = {request: Request} & (
  | {type: 'document' | 'template'; unit: Unit}
  | {type: 'text'}
  | {type: 'pages'; location: string}
  | {type: 'code' | 'stylesheet' | 'data'; source: Source}
  | {type: 'table'; source: Source; table: Table}
  | {type: 'config' | 'bibliography' | 'glossary'; data: DataImport}
)

/** Identifies an import in a unit's tree and in every copy of that tree. */
export function keyOf(node: ImportNode): string {
  return `${node.position?.start.line}:${node.position?.start.column} ${node.value}`
}
