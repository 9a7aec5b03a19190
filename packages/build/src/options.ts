import type {Options} from '@snekdown/preset'
import type {Format} from './formats/index.ts'

export interface BuildOptions extends Omit<Options, 'syntaxOnly'> {
  /** The entry file. With `value`, it only names the text and says where imports start. */
  input?: string | undefined
  /** The entry's content, instead of reading `input`. */
  value?: string | Uint8Array | undefined
  /**
   * Where the result goes. Relative links in it start there.
   * @default the input's name with the format's extension
   */
  output?: string | undefined
  /** @default from the output's extension, else 'html' */
  format?: Format | undefined
  /** Only the content of the page's body. @default false */
  fragment?: boolean | undefined
  /** A warning fails the build too. @default false */
  strict?: boolean | undefined
  /** The cache's folder, or `false` for none. @default SNEKDOWN_CACHE_DIR, else the platform's */
  cache?: string | boolean | undefined
  /** How many threads may parse. @default the number of cores */
  jobs?: number | undefined
  /** Where `build` lists, in Make's syntax, the files that the output depends on. */
  depfile?: string | undefined
  /** Called as each stage of a build begins. */
  onProgress?: ((stage: 'read' | 'render') => void) | undefined
  /** What relative paths in these options start from. @default process.cwd() */
  cwd?: string | undefined
}
