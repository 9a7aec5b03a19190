import {definePlugin, type SnekdownPlugin} from '@snekdown/core'
import {colors} from './extension.ts'

export type {SnekSpan} from './nodes.ts'

/** `§[red]coloured§[]` and `§[size=large]sized§[]` text. */
const remarkColors: SnekdownPlugin = definePlugin(() => [colors])

export default remarkColors
