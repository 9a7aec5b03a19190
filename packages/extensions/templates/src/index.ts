import {definePlugin, type SnekdownPlugin} from '@snekdown/core'
import {templates} from './extension.ts'

export type {SnekTemplateMarker} from './nodes.ts'

/** `[[card]][who=Ada]` and `[[begin:card]]`, for the templates that imports bring. */
const remarkTemplates: SnekdownPlugin = definePlugin(() => [templates])

export default remarkTemplates
