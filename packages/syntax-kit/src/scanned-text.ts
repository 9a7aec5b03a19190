// Whether an opener such as `$` counts depends on what comes later, often much later. So a construct
// here looks at the rest of its paragraph first, and then makes tokens of what it has found.

import type {Nodes, PhrasingContent} from 'mdast'
import type {Extension as FromMarkdown} from 'mdast-util-from-markdown'
import {markdownLineEnding} from 'micromark-util-character'
import {codes, constants} from 'micromark-util-symbol'
import type {
  Code,
  Construct,
  Effects,
  State,
  Token,
  TokenizeContext,
  TokenType
} from 'micromark-util-types'
import {consumeAs} from './characters.ts'
import {closes} from './handlers.ts'
import {Scan} from './scan.ts'

declare module 'micromark-util-types' {
  interface Token {
    /** The node that a `scannedNode` token stands for, without its children. */
    scannedNode?: Nodes | undefined
  }
  interface TokenTypeMap {
    scannedNode: 'scannedNode'
    scannedSource: 'scannedSource'
    scannedLineEnding: 'scannedLineEnding'
  }
}

export const scannedFromMarkdown: FromMarkdown = {
  enter: {
    scannedNode(token) {
      if (token.scannedNode) this.enter(token.scannedNode, token)
    }
  },
  exit: {scannedNode: closes}
}

export interface Match {
  node: PhrasingContent
  /** The index after the match. */
  end: number
  /** The part of it that is Markdown, and becomes the node's children. */
  inner?: [start: number, end: number] | undefined
}

export type Reader = (scan: Scan, index: number, context: TokenizeContext) => Match | undefined

interface Lookahead {
  scan: Scan
  /** By line: what to add to a source offset to get its index in the scan. */
  shifts: Map<number, number>
}

const lookaheads = new WeakMap<TokenizeContext, Lookahead>()
const rest: Construct = {partial: true, tokenize: tokenizeRest}

/** A construct that starts where `read` finds a match, if the character before it is allowed. */
export function textConstruct(
  name: string,
  read: Reader,
  mayFollow: (previous: Code) => boolean = () => true
): Construct {
  return {
    name,
    previous: mayFollow,
    tokenize(effects, ok, nok) {
      if (!mayFollow(this.previous)) return nok

      const start: State = (code) => {
        const {scan, shifts} = lookaheads.get(this) as Lookahead
        const {line, offset} = this.now()
        const index = offset + (shifts.get(line) ?? 0)
        const match = read(scan, index, this)
        return match ? factoryMatch(effects, ok, name, match, index)(code) : nok(code)
      }
      return lookaheads.has(this) ? start : effects.check(rest, start, start)
    }
  }
}

function tokenizeRest(this: TokenizeContext, effects: Effects, ok: State): State {
  const shifts = new Map<number, number>()
  let text = ''

  const lineStart: State = (code) => {
    const {line, offset} = this.now()
    shifts.set(line, text.length - offset)
    return inside(code)
  }

  const inside: State = (code) => {
    if (code === codes.eof) {
      lookaheads.set(this, {scan: new Scan(text), shifts})
      return ok(code)
    }
    effects.consume(code)
    if (code === codes.virtualSpace) return inside
    const endsLine = markdownLineEnding(code)
    text += endsLine ? '\n' : code === codes.horizontalTab ? '\t' : String.fromCharCode(code)
    return endsLine ? lineStart : inside
  }

  return (code) => {
    effects.enter('scannedSource')
    return lineStart(code)
  }
}

function factoryMatch(
  effects: Effects,
  ok: State,
  name: string,
  match: Match,
  from: number
): State {
  const {node, end, inner: [innerStart, innerEnd] = [end, end]} = match
  let index = from
  let previous: Token | undefined

  return (code) => {
    effects.enter('scannedNode', {scannedNode: node})
    // An HTML extension tells the constructs apart by this token.
    effects.enter(name as TokenType, {scannedNode: node})
    return between(code)
  }

  // > | [text]{.a}
  //     ^^   ^    ^
  function between(code: Code): State | undefined {
    if (index >= end || code === codes.eof) {
      effects.exit(name as TokenType)
      effects.exit('scannedNode')
      return ok(code)
    }
    if (index >= innerStart && index < innerEnd) {
      const contentType = constants.contentTypeText
      const chunk = effects.enter('chunkText', {contentType, previous})
      chunk._contentTypeTextTrailing = true
      if (previous) previous.next = chunk
      previous = chunk
      return content(code)
    }
    if (markdownLineEnding(code)) {
      consumeAs(effects, 'scannedLineEnding', code)
      index++
      return between
    }
    effects.enter('scannedSource')
    return source(code)
  }

  // > | [text]{.a}
  //      ^^^^
  function content(code: Code): State | undefined {
    take(code)
    if (index < innerEnd && !markdownLineEnding(code)) return content
    effects.exit('chunkText')
    return between
  }

  // > | [text]{.a}
  //     ^    ^^^^^
  function source(code: Code): State | undefined {
    const isInner = index === innerStart && index < innerEnd
    if (index >= end || isInner || code === codes.eof || markdownLineEnding(code)) {
      effects.exit('scannedSource')
      return between(code)
    }
    take(code)
    return source
  }

  function take(code: Code): void {
    effects.consume(code)
    if (code !== codes.virtualSpace) index++
  }
}
