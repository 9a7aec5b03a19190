import type {SnekInlineMath} from '@snekdown/math'
import {dollarMath} from '@snekdown/math/toolkit'
import {matchAt} from '@snekdown/syntax-kit'

export function formula(value: string, display: boolean): SnekInlineMath {
  return {type: 'snekInlineMath', value, notation: 'tex', lenient: true, display}
}

/** In `$\sim$5` the dollars are no prices. Pandoc would lose the sign. */
const sign = /\$\\[a-zA-Z]+\$/y

/** `$x$`, with no space inside the markers and no digit after them; and `$$x$$`. */
export const math = dollarMath(
  'pandocMath',
  (scan, index) => (matchAt(sign, scan.text, index) ? sign.lastIndex : scan.mathEnd(index)),
  formula
)
