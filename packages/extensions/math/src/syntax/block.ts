import {factoryOptionalMetadata} from '@snekdown/metadata/toolkit'
import {
  consumeAs,
  enterThen,
  exitThen,
  factoryLineEnd,
  factoryMarker,
  factoryRun,
  factorySpaces
} from '@snekdown/syntax-kit'
import {codes} from 'micromark-util-symbol'
import type {Code, Construct, Effects, State, TokenizeContext} from 'micromark-util-types'

export const blockMath: Construct = {name: 'snekMath', concrete: true, tokenize}

const closingFence: Construct = {
  partial: true,
  tokenize(effects, ok, nok) {
    const end = factoryLineEnd(effects, exitThen(effects, 'snekMathClosingFence', ok), nok)
    const fence = factorySpaces(effects, factoryMarker(effects, end, nok, '$$$'))
    return enterThen(effects, 'snekMathClosingFence', fence)
  }
}

/** A line ending, if the next line is still in the same quote or list item. */
export const nextLine: Construct = {
  partial: true,
  tokenize(effects, ok, nok) {
    return (code) => {
      consumeAs(effects, 'snekMathLineEnding', code)
      return (next) => (this.parser.lazy[this.now().line] ? nok(next) : ok(next))
    }
  }
}

function tokenize(this: TokenizeContext, effects: Effects, ok: State, nok: State): State {
  const end = exitThen(effects, 'snekMath', ok)
  const afterFence = factoryLineEnd(effects, this.interrupt ? ok : lineEnd, nok)
  const fence = factoryMarker(effects, factoryOptionalMetadata(effects, afterFence), nok, '$$$')
  return enterThen(effects, 'snekMath', fence)

  // > | $$$
  //        ^
  //   | a
  function lineEnd(code: Code): State | undefined {
    return code === codes.eof ? end(code) : effects.attempt(nextLine, lineStart, end)(code)
  }

  //   | $$$
  // > | a
  //     ^
  function lineStart(code: Code): State | undefined {
    const content = factoryRun(
      effects,
      () => lineEnd,
      lineEnd,
      'snekMathValue',
      () => true
    )
    return effects.attempt(closingFence, end, content)(code)
  }
}
