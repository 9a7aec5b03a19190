import type {SnekInlineMath} from '@snekdown/math'
import {dollarMath} from '@snekdown/math/toolkit'

export function formula(value: string, display: boolean): SnekInlineMath {
  return {type: 'snekInlineMath', value, notation: 'tex', lenient: true, display}
}

/** `$x$`, with no space inside the markers and no digit after them; and `$$x$$`. */
export const math = dollarMath('pandocMath', (scan, index) => scan.mathEnd(index), formula)
