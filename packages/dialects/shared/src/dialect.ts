import type {Extension, MappedText, Run, Task} from '@snekdown/core'
import type {Includes} from './includes.ts'
import type {Given} from './options.ts'

export interface Context {
  run: Run
  includes: Includes
  given: Given
  /** The working directory. */
  cwd: string
}

/** Another tool's way to assemble a document. */
export interface Dialect {
  /** Follow the directives of the entry. The result is parsed in its place. */
  expand(text: MappedText, context: Context): Task<MappedText> | MappedText
  /** Whether one of its extensions parses that result, so that nothing else has to. */
  parsesItself?: boolean
  /**
   * Syntax and meaning for what is left after that. One that is named `front-matter`, `outline`
   * or `included-urls` takes the place of the standard one.
   */
  extensions?(given: Given): Extension[]
}
