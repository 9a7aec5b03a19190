import {definePlugin, type SnekdownPlugin} from '@snekdown/core'
import {math} from './extension.ts'

export type {SnekInlineMath, SnekMath} from './nodes.ts'

/** `$$ a^2 $$` and `$$$` blocks as MathML. */
const remarkMath: SnekdownPlugin = definePlugin(() => [math()])

export default remarkMath
