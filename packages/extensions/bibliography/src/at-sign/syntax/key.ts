import {
  isDefinedLabel,
  isInsideWord,
  type Match,
  matchAt,
  type Scan,
  textConstruct
} from '@snekdown/syntax-kit'
import {codes} from 'micromark-util-symbol'
import type {Code} from 'micromark-util-types'
import type {SnekAtKey} from '../nodes.ts'

const letter = String.raw`[\p{L}\p{N}\p{M}_]`
const key = new RegExp(
  String.raw`@(?:\{([^\s{}]+)\}|(${letter}(?:${letter}|[:.#$%&+?<>~/-](?=${letter})|[:/](?=/))*))`,
  'uy'
)
const beforeLocator = /[ \t\n]\[(?![\^\]])/y

/** `@key`, `@{any key}` and `@key [p. 3]`, but no part of an e-mail address or of a URL. */
export function readKey(
  scan: Scan,
  index: number,
  isLabel: (text: string) => boolean
): Match | undefined {
  const {text} = scan
  const [value, braced, bare = ''] = matchAt(key, text, index) ?? []
  if (value === undefined) return undefined
  const node: SnekAtKey = {type: 'snekAtKey', key: braced ?? bare, value, children: []}
  const after = index + value.length

  const end = matchAt(beforeLocator, text, after) ? scan.bracketEnd(after + 1) : undefined
  if (end === undefined) return {node, end: after}
  const locator = text.slice(after + 2, end - 1)
  const isOther = /[([{]/.test(text.charAt(end)) || locator.includes('@') || isLabel(locator)
  return isOther ? {node, end: after} : {node, end, inner: [after + 2, end - 1]}
}

export const mayPrecedeKey = (previous: Code): boolean =>
  !isInsideWord(previous) && previous !== codes.dot && previous !== codes.slash

export const atKey = textConstruct(
  'snekAtKey',
  (scan, index, context) => readKey(scan, index, (text) => isDefinedLabel(context, text)),
  mayPrecedeKey
)
