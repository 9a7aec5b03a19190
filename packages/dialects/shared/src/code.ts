import {lastAtOrBefore} from '@snekdown/core'
import {parse, postprocess, preprocess} from 'micromark'
import type {Extension} from 'micromark-util-types'
import {type ClaimBlock, claimedBlocks} from './claimed-blocks.ts'

/** A block runs from the start of its first line to the end of its last, without the ending. */
export interface Code {
  kind: 'fenced' | 'indented' | 'span'
  start: number
  end: number
}

const kinds = new Map<string, Code['kind']>([
  ['codeFenced', 'fenced'],
  ['codeIndented', 'indented'],
  ['codeText', 'span']
])

/** These cannot change where code is, and leaving them out saves time. */
const withoutProse: Extension = {
  disable: {
    null: ['attention', 'characterReference', 'labelEnd', 'labelStartImage', 'labelStartLink']
  }
}

/** Where micromark finds the code of a Markdown text. Directives run before the text is parsed. */
export class CodeMap {
  /** In order. */
  readonly ranges: Code[] = []

  constructor(text: string, claim?: ClaimBlock) {
    // A cheap test, so that text that cannot hold code is not tokenized.
    if (!claim && !/`|~~~|\t| {4}/.test(text)) return
    const extensions = claim ? [withoutProse, claimedBlocks(text, claim)] : [withoutProse]
    const chunks = preprocess()(text, undefined, true)
    for (const [event, token] of postprocess(parse({extensions}).document().write(chunks))) {
      const kind = event === 'enter' && kinds.get(token.type)
      if (!kind) continue
      let [start, end] = [token.start.offset, token.end.offset]
      if (kind !== 'span') {
        while (start > 0 && !isLineEnding(text[start - 1])) start--
        while (isLineEnding(text[end - 1])) end--
      }
      this.ranges.push({kind, start, end})
    }
  }

  /** The code that holds an offset. The line ending after a block counts as the block's. */
  at(offset: number): Code | undefined {
    const code = this.ranges[lastAtOrBefore(this.ranges, offset, ({start}) => start)]
    if (!code || offset < code.start) return undefined
    return offset < code.end + Number(code.kind !== 'span') ? code : undefined
  }

  inBlock(offset: number): boolean {
    return (this.at(offset)?.kind ?? 'span') !== 'span'
  }
}

export function isEscaped(text: string, offset: number): boolean {
  let before = offset
  while (text[before - 1] === '\\') before--
  return (offset - before) % 2 === 1
}

function isLineEnding(character: string | undefined): boolean {
  return character === '\n' || character === '\r'
}
