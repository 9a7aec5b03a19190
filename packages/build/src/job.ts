import type {Document} from '@snekdown/core'
import type {Cache} from './cache/cache.ts'
import type {BuildOptions} from './options.ts'

/** A transformed document on its way to a format. */
export interface Job {
  document: Document
  options: BuildOptions
  cache: Cache
  /** The absolute path of the output. Relative URLs in the result start from its folder. */
  output: string
  /** Files to write beside the output, by absolute path. */
  companions: Map<string, string | Uint8Array>
  /** The result goes to memory or a stream, so it cannot count on companions. */
  alone?: boolean
}

/** Makes one format. It reports mistakes on the document, and writes nothing itself. */
export type Renderer = (job: Job) => Promise<string | Uint8Array>
