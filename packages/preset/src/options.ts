import type {Extension, RunOptions} from '@snekdown/core'
import type {DialectOptions} from '@snekdown/dialect-registry'
import type {ImagesOptions} from '@snekdown/images'
import type {InlineOptions} from '@snekdown/inline'
import type {MathOptions} from '@snekdown/math'
import type {PlaceholdersOptions} from '@snekdown/placeholders'
import type {BookOptions} from './book/index.ts'
import type {GfmOptions} from './gfm.ts'

export type DialectName = keyof DialectOptions

/** Names, or an object that gives each name `true` or its options. */
export type DialectsOption =
  | readonly DialectName[]
  | {readonly [Name in DialectName]?: DialectOptions[Name] | boolean | undefined}

/** `false` turns an extension off. All are on by default. */
type Switch<Own = Record<string, never>> = boolean | Own | undefined

export interface Options extends RunOptions, BookOptions {
  /**
   * Other tools' directives to follow. Snekdown's own syntax is then off, unless `snekdown` is
   * one of them.
   * @default []
   */
  dialects?: DialectsOption | undefined
  /** More extensions, from `defineExtension`. Their syntax is tried first. @default [] */
  extensions?: readonly Extension[] | undefined
  gfm?: Switch<GfmOptions>
  /** Brackets on headings and quotes. Other extensions keep their own. */
  metadata?: Switch
  imports?: Switch
  /** Notebooks, code cells and values from data files. */
  results?: Switch
  placeholders?: Switch<PlaceholdersOptions>
  bibliography?: Switch
  glossary?: Switch
  bookIndex?: Switch
  arrows?: Switch
  /** It acts only where the setting `features.smart_punctuation` or a class asks for it. */
  punctuation?: Switch
  cjk?: Switch
  colors?: Switch
  math?: Switch<MathOptions>
  inline?: Switch<InlineOptions>
  blocks?: Switch
  images?: Switch<ImagesOptions>
  crossref?: Switch
  /** Theorems, callouts, figure blocks, divisions and the metadata of fences. It needs `crossref`. */
  structure?: Switch
  templates?: Switch
}
