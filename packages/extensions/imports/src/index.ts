import {definePlugin, type SnekdownPlugin} from '@snekdown/core'
import {imports} from './extension.ts'

export type {SnekImport, SnekInlineImport} from './nodes.ts'

/** `<[file]`: documents, code, stylesheets, settings, entries and terms. */
const remarkImports: SnekdownPlugin = definePlugin(() => [imports])

export default remarkImports
