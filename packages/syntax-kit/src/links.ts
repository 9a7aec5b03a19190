import {factoryDestination} from 'micromark-factory-destination'
import {factoryTitle} from 'micromark-factory-title'
import {factoryWhitespace} from 'micromark-factory-whitespace'
import {markdownLineEndingOrSpace} from 'micromark-util-character'
import {normalizeIdentifier} from 'micromark-util-normalize-identifier'
import {codes, constants} from 'micromark-util-symbol'
import type {Code, Construct, Effects, State, TokenizeContext} from 'micromark-util-types'
import {consumeAs} from './characters.ts'

// Ordinary links win over every bracket syntax of ours. These are the tools to give way with.

export function isDefinedLabel(context: TokenizeContext, label: string): boolean {
  const {defined} = context.parser
  return defined.length > 0 && defined.includes(normalizeIdentifier(label))
}

/** `(url "title")`, with the tokens of a link's. */
export const resource: Construct = {partial: true, tokenize: tokenizeResource}

const definedReference: Construct = {partial: true, tokenize: tokenizeDefinedReference}

/** Goes to `ok` unless what follows makes the brackets just read the text of a link. */
export function unlessLink(effects: Effects, ok: State, nok: State): State {
  return (code) => {
    if (code === codes.leftParenthesis) return effects.check(resource, nok, ok)(code)
    if (code === codes.leftSquareBracket) return effects.check(definedReference, nok, ok)(code)
    return ok(code)
  }
}

/** Keeps the `!` in `Wow![^KEY]` from opening an image, for a construct that starts at `[`. */
export function afterExclamation(construct: Construct): Construct {
  return {
    tokenize: (effects, ok, nok) => (code) => {
      consumeAs(effects, 'data', code)
      return (next) =>
        next === codes.leftSquareBracket ? effects.check(construct, ok, nok)(next) : nok(next)
    }
  }
}

function tokenizeDefinedReference(
  this: TokenizeContext,
  effects: Effects,
  ok: State,
  nok: State
): State {
  let label = ''

  // > | [a][b]
  //         ^
  const inside: State = (code) => {
    if (code === codes.rightSquareBracket) return isDefinedLabel(this, label) ? ok(code) : nok(code)
    if (code === codes.eof || code === codes.leftSquareBracket) return nok(code)
    label += code < 0 ? ' ' : String.fromCharCode(code)
    effects.consume(code)
    return inside
  }

  return (code) => {
    effects.enter('reference')
    effects.consume(code)
    return inside
  }
}

function tokenizeResource(effects: Effects, ok: State, nok: State): State {
  return start

  // > | (a "b")
  //     ^
  function start(code: Code): State | undefined {
    consumeAs(effects, 'resourceMarker', code)
    return skipWhitespace(destination)
  }

  // > | (a "b")
  //      ^
  function destination(code: Code): State | undefined {
    if (code === codes.rightParenthesis) return end(code)
    return factoryDestination(
      effects,
      skipWhitespace(title),
      nok,
      'resourceDestination',
      'resourceDestinationLiteral',
      'resourceDestinationLiteralMarker',
      'resourceDestinationRaw',
      'resourceDestinationString',
      constants.linkResourceDestinationBalanceMax
    )(code)
  }

  // > | (a "b")
  //        ^
  function title(code: Code): State | undefined {
    if (code === codes.rightParenthesis) return end(code)
    return factoryTitle(
      effects,
      skipWhitespace(end),
      nok,
      'resourceTitle',
      'resourceTitleMarker',
      'resourceTitleString'
    )(code)
  }

  // > | (a "b")
  //           ^
  function end(code: Code): State | undefined {
    if (code !== codes.rightParenthesis) return nok(code)
    consumeAs(effects, 'resourceMarker', code)
    return ok
  }

  function skipWhitespace(next: State): State {
    return (code) =>
      markdownLineEndingOrSpace(code) ? factoryWhitespace(effects, next)(code) : next(code)
  }
}
