import {definePlugin, type SnekdownPlugin} from '@snekdown/core'
import {headingMetadata, imageMetadata} from '@snekdown/metadata/toolkit'
import {crossref} from './extension.ts'

export type {SnekReference, SnekTableCaption} from './nodes.ts'

/** Numbered figures, tables and headings, `[$KEY]`, lists of figures and title pages. */
const remarkCrossref: SnekdownPlugin = definePlugin(() => [
  headingMetadata,
  imageMetadata,
  crossref
])

export default remarkCrossref
