import type {Run} from '@snekdown/core'
import type {PluggableList} from 'unified'
import type {Cache} from './cache/cache.ts'

/** A resolved document, `run.tree`, and where its output goes. */
export interface Job {
  run: Run
  cache: Cache
  /** The absolute path of the output. Relative URLs in the result start from its folder. */
  output: string
  /** Files to write beside the output, by absolute path. */
  companions: Map<string, string | Uint8Array>
  /** The output is the first page of a site, and the companions are the rest of it. */
  isSite?: boolean | undefined
  /** The result goes to memory or a stream, so it cannot count on companions. */
  alone?: boolean | undefined
  /** The result is thrown away, and only the messages are wanted. */
  isCheck?: boolean | undefined
  /** Only the content of the page's body is wanted. */
  fragment?: boolean | undefined
  /** Present if the tree is one chapter. Its footnotes count on from those before it. */
  excerpt?: {notesBefore: number} | undefined
  /** How many images are converted at once. */
  imagesAtOnce?: number | undefined
  rehypePlugins?: PluggableList | undefined
}
