import {definePlugin, type SnekdownPlugin} from '@snekdown/plugin'
import {renderInBook} from './book/index.ts'
import {chooseExtensions} from './extensions.ts'
import {type Options, presetOptions} from './options.ts'

export type {SnekArrow} from '@snekdown/arrows'
export type {SnekCitation, SnekEntry} from '@snekdown/bibliography'
export type {SnekAnchor, SnekCenter, SnekCheckbox} from '@snekdown/blocks'
export type {SnekSpan} from '@snekdown/colors'
export type {
  ContentsItem,
  FileSystem,
  Limits,
  SettingsOption,
  SnekdownData,
  SnekdownMessage,
  TermItem,
  WorkItem
} from '@snekdown/core'
export {originOf} from '@snekdown/core'
export type {SnekReference} from '@snekdown/crossref'
export type {SnekTerm, SnekTildes} from '@snekdown/glossary'
export type {SnekImport, SnekInlineImport} from '@snekdown/imports'
export type {SnekEmoji} from '@snekdown/inline'
export type {SnekInlineMath, SnekMath} from '@snekdown/math'
export type {Metadata, MetadataPair} from '@snekdown/metadata'
export type {Origin} from '@snekdown/model'
export type * from '@snekdown/model/nodes'
export type {SnekPlaceholder} from '@snekdown/placeholders'
export type {SnekChange, SnekChangedBlocks, SnekComment, SnekReviewMark} from '@snekdown/review'
export type {SnekMergeMark, SnekTableCaption} from '@snekdown/tables'
export type {SnekTemplateMarker} from '@snekdown/templates'
export type {UrlOfPage} from './book/index.ts'
export type {Options} from './options.ts'

/** All of Snekdown, on top of CommonMark and GFM. */
const remarkSnekdown: SnekdownPlugin<Options> = definePlugin<Options>(
  chooseExtensions,
  presetOptions,
  renderInBook
)

export default remarkSnekdown
