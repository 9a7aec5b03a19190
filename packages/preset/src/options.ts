import type {BibliographyOptions} from '@snekdown/bibliography'
import {bibliographyOptions} from '@snekdown/bibliography/toolkit'
import type {Extension, RunOptions} from '@snekdown/core'
import {flag, isTable, type OptionShape, optionType, switchOf, text} from '@snekdown/core'
import type {DialectOptions} from '@snekdown/dialect-registry'
import type {GlossaryOptions} from '@snekdown/glossary'
import {glossaryOptions} from '@snekdown/glossary/toolkit'
import type {ImagesOptions} from '@snekdown/images'
import {imagesOptions} from '@snekdown/images/toolkit'
import type {InlineOptions} from '@snekdown/inline'
import {inlineOptions} from '@snekdown/inline/toolkit'
import type {MathOptions} from '@snekdown/math'
import {mathOptions} from '@snekdown/math/toolkit'
import type {PlaceholdersOptions} from '@snekdown/placeholders'
import {placeholdersOptions} from '@snekdown/placeholders/toolkit'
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
  bibliography?: Switch<BibliographyOptions>
  glossary?: Switch<GlossaryOptions>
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
  /** CriticMarkup's changes and comments. It is off in MDX. */
  review?: Switch
}

export const presetOptions: OptionShape<Omit<Options, keyof RunOptions>> = {
  book: text,
  urls: optionType(
    'an object or a function',
    (value) => isTable(value) || typeof value === 'function'
  ),
  dialects: optionType('a list of names, or an object', (value) =>
    /^(?:object|string)$/.test(typeof value)
  ),
  extensions: optionType('a list of extensions', Array.isArray),
  gfm: switchOf({singleTilde: flag}),
  placeholders: switchOf(placeholdersOptions),
  bibliography: switchOf(bibliographyOptions),
  glossary: switchOf(glossaryOptions),
  math: switchOf(mathOptions),
  inline: switchOf(inlineOptions),
  images: switchOf(imagesOptions),
  metadata: switchOf(),
  imports: switchOf(),
  results: switchOf(),
  bookIndex: switchOf(),
  arrows: switchOf(),
  punctuation: switchOf(),
  cjk: switchOf(),
  colors: switchOf(),
  blocks: switchOf(),
  crossref: switchOf(),
  structure: switchOf(),
  templates: switchOf(),
  review: switchOf()
}
