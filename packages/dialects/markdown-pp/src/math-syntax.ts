import type {Extension} from '@snekdown/core'
import {closes, isBlank, opens, writeAsTyped} from '@snekdown/syntax-kit'
import type {Literal} from 'mdast'
import {asciiDigit, markdownLineEnding} from 'micromark-util-character'
import {codes} from 'micromark-util-symbol'
import type {Code, Construct, Effects, State, TokenizeContext} from 'micromark-util-types'

/** TeX between `$` or `$$`. `value` has the markers. */
export interface DollarMath extends Literal {
  type: 'dollarMath'
}

declare module 'mdast' {
  interface RootContentMap {
    dollarMath: DollarMath
  }
}

declare module 'micromark-util-types' {
  interface TokenTypeMap {
    dollarMath: 'dollarMath'
    dollarMathPart: 'dollarMathPart'
  }
}

function construct(isBlock: boolean): Construct {
  return {
    name: isBlock ? 'dollarMathBlock' : 'dollarMath',
    concrete: isBlock,
    tokenize(effects, ok, nok) {
      return tokenize.call(this, effects, ok, nok, isBlock)
    }
  }
}

export const mathSyntax: Pick<Extension, 'syntax' | 'fromMarkdown' | 'toMarkdown'> = {
  // As a block, it may hold lines that look like list items or underlines.
  syntax: {
    flow: {[codes.dollarSign]: construct(true)},
    text: {[codes.dollarSign]: construct(false)}
  },
  fromMarkdown: {
    enter: {dollarMath: opens((value) => ({type: 'dollarMath', value}))},
    exit: {dollarMath: closes}
  },
  toMarkdown: {handlers: {dollarMath: writeAsTyped}}
}

function tokenize(
  this: TokenizeContext,
  effects: Effects,
  ok: State,
  nok: State,
  isBlock: boolean
): State {
  const context = this
  let isDouble = false
  let opensWithSpace = false
  let last: Code = codes.dollarSign
  let lineIsBlank = false
  let isEmpty = true
  return start

  // micromark needs a token around each line ending, so each character has one.
  function take(code: Code, next: State): State {
    effects.enter('dollarMathPart')
    effects.consume(code)
    effects.exit('dollarMathPart')
    last = code
    return next
  }

  // > | $a$
  //     ^
  function start(code: Code): State {
    effects.enter('dollarMath')
    return take(code, afterDollar)
  }

  // > | $$a$$
  //      ^
  function afterDollar(code: Code): State | undefined {
    isDouble = code === codes.dollarSign
    opensWithSpace = isBlank(code)
    if (isDouble) return take(code, inside)
    return isBlock ? nok(code) : inside(code)
  }

  // > | $a$
  //      ^
  function inside(code: Code): State | undefined {
    if (code === codes.eof || code === codes.graveAccent) return nok(code)
    if (code === codes.dollarSign) {
      if (isEmpty) return nok(code)
      if (isDouble) return take(code, secondDollar)
      if (isBlank(last) === opensWithSpace) return take(code, after)
      // In `5$ or 6$`, the first dollar does not open math.
      return opensWithSpace ? nok(code) : take(code, afterSpacedDollar)
    }
    if (markdownLineEnding(code)) return lineIsBlank ? nok(code) : take(code, lineStart)
    lineIsBlank &&= isBlank(code)
    isEmpty &&= isBlank(code)
    return take(code, code === codes.backslash ? escaped : inside)
  }

  function lineStart(code: Code): State | undefined {
    lineIsBlank = true
    return isBlock && context.parser.lazy[context.now().line] ? nok(code) : inside(code)
  }

  // > | $a \$ b$
  //         ^
  function escaped(code: Code): State | undefined {
    return code === codes.dollarSign || code === codes.backslash ? take(code, inside) : inside(code)
  }

  function secondDollar(code: Code): State | undefined {
    return code === codes.dollarSign ? take(code, after) : nok(code)
  }

  // > | $a $ b
  //         ^
  function afterSpacedDollar(code: Code): State | undefined {
    // In `$HOME and $PATH`, the second dollar does not close math.
    const endsWord = code === codes.eof || isBlank(code) || markdownLineEnding(code)
    return endsWord || '.,;:)'.includes(String.fromCharCode(code)) ? after(code) : nok(code)
  }

  // > | $a$ b
  //        ^
  function after(code: Code): State | undefined {
    const endsLine = code === codes.eof || markdownLineEnding(code)
    if (isBlock && !endsLine) return isBlank(code) ? take(code, after) : nok(code)
    // In `$5-$10`, the second dollar does not close math.
    if (!isDouble && asciiDigit(code)) return nok(code)
    effects.exit('dollarMath')
    return ok(code)
  }
}
