import {consumeAs, endsLine, LinesAhead, snekdownBlocksAt} from '@snekdown/syntax-kit'
import {content} from 'micromark-core-commonmark'
import {factorySpace} from 'micromark-factory-space'
import {codes, constants, types} from 'micromark-util-symbol'
import type {Code, Construct, Effects, State, Token, TokenizeContext} from 'micromark-util-types'
import {startsWithBlockTag} from '../../block-tags.ts'
import {paragraphEnd} from './paragraph-end.ts'

/** CommonMark's paragraph with Pandoc's rules for its end. It is tried last, and always matches. */
export const paragraph: Construct = {
  name: 'pandocParagraph',
  add: 'after',
  concrete: true,
  resolve: (events, context) =>
    events[1]?.[1].type === types.paragraph
      ? events
      : (content.resolve?.(events, context) ?? events),
  tokenize: tokenizeParagraph
}

/** Indented tags after a blank line in HTML, which are no code. */
export const indentedHtml: Construct = {
  name: 'pandocIndentedHtml',
  tokenize(effects, ok, nok) {
    const ahead = new LinesAhead(this)
    if (!/^ {4}/.test(ahead.first) || !startsWithBlockTag(ahead.first)) return nok
    const before = ahead.line(-1) || ahead.line(-2) || ''
    if (!/<\/?[a-z][^<>]*> *$/i.test(before)) return nok
    return factorySpace(effects, effects.attempt(paragraph, ok, nok), types.linePrefix)
  }
}

/** Fails if the container around the paragraph ends with this line, or a block of Snekdown's follows. */
const nextLine: Construct = {
  partial: true,
  tokenize(effects, ok, nok) {
    const lineStart: State = (code) => {
      const blocks = snekdownBlocksAt(this, code)
      return blocks.length > 0 ? effects.interrupt(blocks, nok, ok)(code) : ok(code)
    }
    return (code) => {
      consumeAs(effects, types.lineEnding, code)
      return (next) =>
        next === codes.eof ? nok(next) : factorySpace(effects, lineStart, types.linePrefix)(next)
    }
  }
}

function tokenizeParagraph(this: TokenizeContext, effects: Effects, ok: State, nok: State): State {
  if (this.interrupt) return nok
  const ahead = new LinesAhead(this)
  const endsAt = paragraphEnd(ahead)
  // Only link definitions need micromark's pass over `content`, which reads each character again.
  const isText = !ahead.first.startsWith('[')
  const [chunkType, contentType] = isText
    ? [types.chunkText, constants.contentTypeText]
    : [types.chunkContent, constants.contentTypeContent]
  let row = 0
  let previous: Token | undefined

  return (code) => {
    effects.enter(types.content)
    if (isText) effects.enter(types.paragraph)
    return lineStart(code)
  }

  function lineStart(code: Code): State | undefined {
    const chunk = effects.enter(chunkType, {contentType, previous})
    if (previous) previous.next = chunk
    previous = chunk
    return inside(code)
  }

  function inside(code: Code): State | undefined {
    if (!endsLine(code)) {
      effects.consume(code)
      return inside
    }
    if (code === codes.eof || endsAt(row++)) return end(code)
    return effects.check(nextLine, continueLine, end)(code)
  }

  function continueLine(code: Code): State | undefined {
    effects.consume(code)
    effects.exit(chunkType)
    return lineStart
  }

  function end(code: Code): State | undefined {
    effects.exit(chunkType)
    if (isText) effects.exit(types.paragraph)
    effects.exit(types.content)
    return ok(code)
  }
}
