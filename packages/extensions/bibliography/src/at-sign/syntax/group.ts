import {isDefinedLabel, type Match, type Scan, textConstruct} from '@snekdown/syntax-kit'

const key = /(?<![\p{L}\p{N}\\./])@[\p{L}\p{N}_{]/u

/** `[see @a, p. 3; @b]`, unless it is the text of a link. */
export function readGroup(
  scan: Scan,
  index: number,
  isLabel: (text: string) => boolean
): Match | undefined {
  const {text} = scan
  const end = scan.bracketEnd(index)
  if (end === undefined || text[index + 1] === '^') return undefined
  const inner = text.slice(index + 1, end - 1)
  if (!key.test(inner) || isLabel(inner)) return undefined

  if (text[end] === '(' && scan.groupEnd(end) !== undefined) return undefined
  const labelEnd = scan.bracketEnd(end)
  if (labelEnd && isLabel(text.slice(end + 1, labelEnd - 1))) return undefined
  const value = text.slice(index, end)
  return {node: {type: 'snekAtGroup', value, children: []}, end, inner: [index + 1, end - 1]}
}

export const atGroup = textConstruct('snekAtGroup', (scan, index, context) =>
  readGroup(scan, index, (text) => isDefinedLabel(context, text))
)
