import {arrows} from '@snekdown/arrows/extension'
import {bibliography} from '@snekdown/bibliography/extension'
import {blocks} from '@snekdown/blocks/extension'
import {colors} from '@snekdown/colors/extension'
import {type Extension, frontMatter, withRequired} from '@snekdown/core'
import {crossref} from '@snekdown/crossref/extension'
import {glossary} from '@snekdown/glossary/extension'
import {images} from '@snekdown/images/extension'
import {imports} from '@snekdown/imports/extension'
import {inline} from '@snekdown/inline/extension'
import {math} from '@snekdown/math/extension'
import {headingMetadata, quoteMetadata} from '@snekdown/metadata/extension'
import {placeholders} from '@snekdown/placeholders/extension'
import {templates} from '@snekdown/templates/extension'
import {chooseDialects, type DialectLibrary, readsSnekdown} from './dialects.ts'
import {gfm} from './gfm.ts'
import type {Options} from './options.ts'

/** The extensions that options ask for. Where two start alike, the later is tried first. */
export function chooseExtensions(options: Options, dialects?: DialectLibrary): Extension[] {
  const own = readsSnekdown(options)
  return withRequired([
    ...(own ? [frontMatter] : []),
    ...unlessOff(options.gfm, gfm),
    ...chooseDialects(options, dialects),
    ...(own ? snekdownExtensions(options) : [])
  ])
}

function snekdownExtensions(options: Options): Extension[] {
  return [
    ...unlessOff(options.metadata, () => headingMetadata),
    ...unlessOff(options.metadata, () => quoteMetadata),
    ...unlessOff(options.imports, () => imports),
    ...unlessOff(options.placeholders, placeholders),
    ...unlessOff(options.bibliography, () => bibliography),
    ...unlessOff(options.glossary, () => glossary),
    ...unlessOff(options.arrows, () => arrows),
    ...unlessOff(options.colors, () => colors),
    ...unlessOff(options.math, math),
    ...unlessOff(options.inline, inline),
    ...unlessOff(options.blocks, () => blocks),
    ...unlessOff(options.images, images),
    ...unlessOff(options.templates, () => templates),
    ...unlessOff(options.crossref, () => crossref)
  ]
}

function unlessOff<Own extends object>(
  option: boolean | Own | undefined,
  create: (own?: Own) => Extension
): Extension[] {
  if (option === false) return []
  return [create(option === true || option === null ? undefined : option)]
}
