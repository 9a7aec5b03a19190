import {definePlugin, type SnekdownPlugin} from '@snekdown/core'
import {type MathOptions, math} from './extension.ts'

export type {MathOptions} from './extension.ts'
export type {SnekInlineMath, SnekMath} from './nodes.ts'

/** `$$ a^2 $$` and `$$$` blocks, in AsciiMath or TeX, as MathML. */
const remarkMath: SnekdownPlugin<MathOptions> = definePlugin<MathOptions>((options) => [
  math(options)
])

export default remarkMath
