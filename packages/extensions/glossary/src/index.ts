import {definePlugin, type SnekdownPlugin} from '@snekdown/core'
import {glossary} from './extension.ts'

export type {SnekTerm} from './nodes.ts'

/** `~TERM`, `~~TERM` and `[[gls]]`. */
const remarkGlossary: SnekdownPlugin = definePlugin(() => [glossary])

export default remarkGlossary
