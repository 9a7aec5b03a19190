import type {SnekInlineMath} from '@snekdown/math'
import {textConstruct} from './construct.ts'

export function formula(value: string, display: boolean): SnekInlineMath {
  return {type: 'snekInlineMath', value, notation: 'tex', lenient: true, display}
}

/** `$x$`, with no space inside the markers and no digit after them; and `$$x$$`. */
export const math = textConstruct('pandocMath', (scan, index) => {
  const end = scan.mathEnd(index)
  if (end === undefined) return undefined
  const size = scan.text[index + 1] === '$' ? 2 : 1
  return {node: formula(scan.text.slice(index + size, end - size), size === 2), end}
})
