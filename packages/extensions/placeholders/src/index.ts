import {definePlugin, type SnekdownPlugin} from '@snekdown/core'
import {type PlaceholdersOptions, placeholders} from './extension.ts'

export type {PlaceholdersOptions} from './extension.ts'
export type {SnekPlaceholder} from './nodes.ts'

/** `[[toc]]`, `[[date]]`, `[[title]]` and names of your own. */
const remarkPlaceholders: SnekdownPlugin<PlaceholdersOptions> = definePlugin<PlaceholdersOptions>(
  (options) => [placeholders(options)]
)

export default remarkPlaceholders
