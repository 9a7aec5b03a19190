import type {PlainSyntax} from './syntax.ts'

/** Paragraphs in a row, for which a paragraph of one letter stands, or the lines inside a fence. */
export interface Omission {
  kind: 'paragraphs' | 'code'
  /** The offset in the shortened text of the node that stands for it. */
  node: number
  /** The offset in the shortened text from which later points are displaced. */
  after: number
  /** Its offset in the whole text. */
  start: number
  text: string
}

const standIn = 'a'

/** Up to the last line of dashes, plain lines may be metadata or the rows of a table. */
const upToDashes = /^.*^ {0,3}---/msy
/** Characters that micromark and regular expressions treat differently. */
const unusual = /\r(?!\n)|[\0\u2028\u2029]/
/** The patterns need stack space for each character. */
const longestText = 200_000

/** A text without its plain paragraphs and its fenced code. `restore` checks these guesses. */
export function shorten(
  text: string,
  {blocks, exceptions}: PlainSyntax
): [short: string, omissions: Omission[]] {
  const omissions: Omission[] = []
  if (text.length > longestText || unusual.test(text)) return [text, omissions]
  let short = ''
  let copied = 0

  upToDashes.lastIndex = 0
  blocks.lastIndex = upToDashes.exec(text)?.[0].length ?? 0
  for (let match = blocks.exec(text); match; match = blocks.exec(text)) {
    const {0: whole, index, groups: {opener = '', code, unclosed} = {}} = match
    if (unclosed !== undefined || code === '') continue
    if (!opener && exceptions.some((pattern) => pattern.test(whole))) continue
    const start = index + opener.length
    const node = short.length + index - copied
    short += text.slice(copied, start) + (code ? '' : standIn)
    const kind = code ? 'code' : 'paragraphs'
    omissions.push({kind, node, after: short.length, start, text: code ?? whole})
    copied = start + (code ?? whole).length
  }
  return [short + text.slice(copied), omissions]
}
