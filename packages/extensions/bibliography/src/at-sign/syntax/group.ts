import {isDefinedLabel, textConstruct} from '@snekdown/syntax-kit'

const key = /(?<![\p{L}\p{N}\\./])@[\p{L}\p{N}_{]/u

/** `[see @a, p. 3; @b]`, unless it is the text of a link. */
export const atGroup = textConstruct('snekAtGroup', (scan, index, context) => {
  const {text} = scan
  const end = scan.bracketEnd(index)
  if (end === undefined || text[index + 1] === '^') return undefined
  const inner = text.slice(index + 1, end - 1)
  if (!key.test(inner) || isDefinedLabel(context, inner)) return undefined

  if (text[end] === '(' && scan.groupEnd(end) !== undefined) return undefined
  const labelEnd = scan.bracketEnd(end)
  if (labelEnd && isDefinedLabel(context, text.slice(end + 1, labelEnd - 1))) return undefined
  const value = text.slice(index, end)
  return {node: {type: 'snekAtGroup', value, children: []}, end, inner: [index + 1, end - 1]}
})
