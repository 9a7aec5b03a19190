import type {PlainSyntax} from './syntax.ts'

/** Plain blocks in a row, for which a paragraph of one letter stands, or the lines inside a fence. */
export interface Omission {
  /** Matches of `PlainSyntax.blocks`. None for the lines inside a fence. */
  blocks: RegExpExecArray[]
  /** The offset in the shortened text of the node that stands for it. */
  node: number
  /** The offset in the shortened text from which later points are displaced. */
  after: number
  /** Its offsets in the whole text. */
  start: number
  end: number
}

const standIn = 'a'

/** Up to the last line of dashes, plain lines may be metadata or the rows of a table. */
const upToDashes = /^.*^ {0,3}---/msy
/** Characters that micromark and regular expressions treat differently. */
const unusual = /\r(?!\n)|[\0\u2028\u2029]/
/** The patterns need stack space for each character. */
const longestText = 200_000

/** A text without its plain blocks and its fenced code. `restore` checks these guesses. */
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
    const {0: whole, index, groups: {opener = '', code, unclosed, prose} = {}} = match
    if (unclosed !== undefined || code === '') continue
    if (prose && exceptions.some((pattern) => pattern.test(whole))) continue
    const start = index + opener.length
    const end = start + (code ?? whole).length
    const between = text.slice(copied, start)
    const last = omissions.at(-1)
    if (!opener && last?.blocks[0] && !/[^\r\n]/.test(between)) {
      last.blocks.push(match)
      last.end = end
    } else {
      const node = short.length + index - copied
      short += opener ? between : between + standIn
      omissions.push({blocks: opener ? [] : [match], node, after: short.length, start, end})
    }
    copied = end
  }
  return [short + text.slice(copied), omissions]
}
