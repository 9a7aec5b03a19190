import {definePlugin, type SnekdownPlugin} from '@snekdown/core'
import {arrows} from './extension.ts'

export type {SnekArrow} from './nodes.ts'

/** `-->`, `<==>` and their kin as arrows. */
const remarkArrows: SnekdownPlugin = definePlugin(() => [arrows])

export default remarkArrows
