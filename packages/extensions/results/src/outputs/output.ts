import type {Chart, Source, Table} from '@snekdown/core'

/** One thing that a cell shows, wherever it was stored. */
export type Output = {caption?: string | undefined; alt?: string | undefined} & (
  | {type: 'code' | 'text' | 'message' | 'markdown' | 'html'; value: string}
  /** `value` is a URL. */
  | {type: 'image'; value: string; width?: string | undefined}
  /** Something that needs a running program. `value` is its description, if it has one. */
  | {type: 'widget'; value: string; chart?: Chart | undefined}
)

/** What is known of a cell besides its text. */
export interface Result {
  /** With the code between them, as far as it was shown. Absent if the cell has not been run. */
  outputs?: Output[] | undefined
  /** Options that were stored with the outputs. Those typed in the cell win. */
  stored?: Table | undefined
  /** Options that an import gives. They win over those typed in the cell. */
  chosen?: Table | undefined
  /** A notebook's id and tags for the cell. */
  names?: string[] | undefined
  /** Whether the file has stored results, but none for this code. */
  isStale?: boolean | undefined
}

/** A document with what is known of its cells, by the line of each one's opening fence. */
export interface CellSource extends Source {
  results?: Map<number, Result> | undefined
  /** HTML that its widgets need before them. */
  libraries?: string | undefined
}
