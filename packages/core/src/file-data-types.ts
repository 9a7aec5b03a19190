// What a host finds in `file.data.snekdown`.
import type {DocumentMetadata} from '@snekdown/model'

/** When a result is stale. */
export interface Dependencies {
  /** The absolute path of every file that was read. */
  dependencies: string[]
  /** Files that would have been read, had they existed. */
  missing: string[]
  /** Folders in which a new file could match an import's pattern. */
  folders: string[]
}

/** A heading, with those under it. */
export interface ContentsItem {
  id: string
  /** The heading's level, from 1 to 6. */
  depth: number
  /** `2.1`. */
  number?: string | undefined
  /** `Chapter 2`, `Appendix A` or `Part I`. */
  label?: string | undefined
  /** Without the number. */
  title: string
  /** Absent if it is on no page. */
  url?: string | undefined
  children: ContentsItem[]
}

/** A work as CSL JSON. `id` is its key. */
export interface WorkItem {
  id: string
  type: string
  /** Its entry in the document's style, as plain text. */
  formatted: string
  /** Where the list of works shows it. */
  url?: string | undefined
  [variable: string]: unknown
}

export interface TermItem {
  key: string
  long: string
  description?: string | undefined
  /** Where the glossary shows it. */
  url?: string | undefined
}

/** What a document holds, as data for sidebars and components. */
export interface DocumentData {
  metadata: DocumentMetadata
  contents: ContentsItem[]
  /** Those that are cited or listed, in the style's order. */
  works: WorkItem[]
  /** Those that are used, sorted. */
  terms: TermItem[]
}

/** What a processed file tells its host. */
export interface SnekdownData extends Dependencies, DocumentData {}

declare module 'vfile' {
  interface DataMap {
    snekdown: SnekdownData
  }
}

/** Gives the URL of an id, or nothing if no page shows it. */
export type UrlOfId = (id: string) => string | undefined
