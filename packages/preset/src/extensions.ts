import {arrowsExtension} from '@snekdown/arrows/toolkit'
import {
  bibliographyExtension,
  citationsExtension,
  sourcesExtension
} from '@snekdown/bibliography/toolkit'
import {blocksExtension} from '@snekdown/blocks/toolkit'
import {bookIndexExtension} from '@snekdown/book-index/toolkit'
import {cjkExtension} from '@snekdown/cjk/toolkit'
import {colorsExtension} from '@snekdown/colors/toolkit'
import {type Extension, type Fallback, frontMatter, withRequired} from '@snekdown/core'
import {crossrefExtension} from '@snekdown/crossref/toolkit'
import {glossaryExtension} from '@snekdown/glossary/toolkit'
import {imagesExtension} from '@snekdown/images/toolkit'
import {importsExtension} from '@snekdown/imports/toolkit'
import {inlineExtension} from '@snekdown/inline/toolkit'
import {mathExtension} from '@snekdown/math/toolkit'
import {headingMetadata, quoteMetadata} from '@snekdown/metadata/toolkit'
import {placeholdersExtension} from '@snekdown/placeholders/toolkit'
import {punctuationExtension} from '@snekdown/punctuation/toolkit'
import {resultsExtension} from '@snekdown/results/toolkit'
import {reviewExtension} from '@snekdown/review/toolkit'
import {structureExtension} from '@snekdown/structure/toolkit'
import {longTexts} from '@snekdown/syntax-kit'
import {templatesExtension} from '@snekdown/templates/toolkit'
import {
  chooseDialects,
  chooseMarkup,
  type DialectLibrary,
  markupDialect,
  readsSnekdown
} from './dialects.ts'
import {gfm, withoutAutolinks} from './gfm.ts'
import type {Options} from './options.ts'
import {prettierDamage} from './prettier-damage.ts'

const linearText: Fallback = {name: 'long-texts', fallbackSyntax: longTexts}

/** The extensions that options ask for. Where two start alike, the later is tried first. */
export function chooseExtensions(options: Options, dialects?: DialectLibrary): Extension[] {
  if (markupDialect(options)) return markupExtensions(options, dialects)
  const own = readsSnekdown(options)
  return withRequired([
    linearText,
    ...(own ? [frontMatter] : []),
    ...unlessOff(options.gfm, gfm),
    ...chooseDialects(options, dialects),
    ...(own ? [prettierDamage(options.math !== false), ...snekdownExtensions(options)] : []),
    ...unlessOff(own && options.review, () => reviewExtension),
    ...unlessOff(options.punctuation, () => punctuationExtension),
    ...(options.extensions ?? [])
  ])
}

/** Pandoc's syntax comes after Snekdown's, so that it wins where they clash. */
function markupExtensions(options: Options, dialects?: DialectLibrary): Extension[] {
  const own = readsSnekdown(options)
  const flavored = gfm({singleTilde: false})
  const inline = options.inline === false ? false : {...Object(options.inline), ...pandocsMarks}
  // The dialect reads `$x$` and `[@key]` itself.
  const math = options.math !== false && {...Object(options.math), dollars: false}
  const bibliography = options.bibliography !== false && {
    ...Object(options.bibliography),
    atSign: false
  }
  return withRequired([
    linearText,
    ...unlessOff(options.gfm, () => (own ? flavored : withoutAutolinks(flavored))),
    ...chooseDialects(options, dialects),
    ...engines(options),
    ...(own ? withRequired(snekdownExtensions({...options, inline, math, bibliography})) : []),
    ...chooseMarkup(options, dialects),
    ...unlessOff(options.review, () => reviewExtension),
    ...unlessOff(options.punctuation, () => punctuationExtension),
    ...(options.extensions ?? [])
  ])
}

const pandocsMarks = {underline: false, superscript: false}

/** The extensions that resolve the nodes of Pandoc's dialect, without their own syntax. */
function engines({placeholders, images, results, bibliography}: Options): Extension[] {
  const whole = [
    importsExtension,
    ...unlessOff(results, () => resultsExtension),
    placeholdersExtension(Object(placeholders)),
    sourcesExtension(Object(bibliography)),
    citationsExtension,
    mathExtension({dollars: false}),
    imagesExtension(Object(images)),
    crossrefExtension,
    bookIndexExtension,
    cjkExtension
  ]
  return withRequired(whole).map(({syntax, toMarkdown, requires, ...engine}) => engine)
}

function snekdownExtensions(options: Options): Extension[] {
  return [
    ...unlessOff(options.cjk, () => cjkExtension),
    ...unlessOff(options.metadata, () => headingMetadata),
    ...unlessOff(options.metadata, () => quoteMetadata),
    ...unlessOff(options.imports, () => importsExtension),
    ...unlessOff(options.results, () => resultsExtension),
    ...unlessOff(options.placeholders, placeholdersExtension),
    ...unlessOff(options.bibliography, bibliographyExtension),
    ...unlessOff(options.glossary, glossaryExtension),
    ...unlessOff(options.bookIndex, () => bookIndexExtension),
    ...unlessOff(options.arrows, () => arrowsExtension),
    ...unlessOff(options.colors, () => colorsExtension),
    ...unlessOff(options.math, mathExtension),
    ...unlessOff(options.inline, inlineExtension),
    ...unlessOff(options.blocks, () => blocksExtension),
    ...unlessOff(options.images, imagesExtension),
    ...unlessOff(options.templates, () => templatesExtension),
    ...unlessOff(options.crossref, () => crossrefExtension),
    // What it makes is numbered and written by `crossref`.
    ...unlessOff(options.crossref !== false && options.structure, () => structureExtension)
  ]
}

function unlessOff<Own extends object>(
  option: boolean | Own | undefined,
  create: (own?: Own) => Extension
): Extension[] {
  if (option === false) return []
  return [create(option === true || option === null ? undefined : option)]
}
