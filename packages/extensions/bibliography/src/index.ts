import {definePlugin, type SnekdownPlugin} from '@snekdown/core'
import {bibliography} from './extension.ts'

export type {SnekCitation, SnekEntry} from './nodes.ts'

/** Entries, `[^KEY]` citations and `[[bib]]`. */
const remarkBibliography: SnekdownPlugin = definePlugin(() => [bibliography])

export default remarkBibliography
