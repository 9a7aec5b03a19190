import {type Scan, textConstruct} from '@snekdown/syntax-kit'
import type {Construct} from 'micromark-util-types'
import type {SnekInlineMath} from '../nodes.ts'

/** Math between one or two dollars on each side, which `find` gives the end of. */
export function dollarMath(
  name: string,
  find: (scan: Scan, index: number) => number | undefined,
  toNode: (value: string, isDouble: boolean) => SnekInlineMath
): Construct {
  return textConstruct(name, (scan, index) => {
    const end = find(scan, index)
    if (end === undefined) return undefined
    const size = scan.text[index + 1] === '$' ? 2 : 1
    return {node: toNode(scan.text.slice(index + size, end - size), size === 2), end}
  })
}

/** `$x$` and `$ x $`, as remark-math reads them. `$$` is left to `inlineMath`. */
export const singleDollars = dollarMath(
  'snekDollarMath',
  (scan, index) => {
    const isDouble =
      scan.text[index + 1] === '$' ||
      /(?<!\\)\$$/.test(scan.text.slice(Math.max(0, index - 2), index))
    return isDouble ? undefined : scan.mathEnd(index, true)
  },
  (value) => ({type: 'snekInlineMath', value, marker: '$'})
)
