import type {PluggableList} from 'unified'
import type {CompileOptions} from './compile/options.ts'
import type {Format} from './formats.ts'

export interface BuildOptions extends CompileOptions {
  /**
   * Where the result goes. Relative links in it start there.
   * @default the input's name with the format's extension
   */
  output?: string | undefined
  /** @default from the output's extension, else 'html' */
  format?: Format | undefined
  /** Only the content of the page's body. @default false */
  fragment?: boolean | undefined
  /** One file of the book. Only it is built, with the book's numbers and the works that it cites. */
  only?: string | undefined
  /** A warning fails the build too. @default false */
  strict?: boolean | undefined
  /** They transform the content of pages, decks, EPUBs and PDFs from a browser. @default [] */
  rehypePlugins?: PluggableList | undefined
  /** Where `build` lists, in Make's syntax, the files that the output depends on. */
  depfile?: string | undefined
  /** Called as each stage of a build begins. */
  onProgress?: ((stage: 'read' | 'render') => void) | undefined
}
