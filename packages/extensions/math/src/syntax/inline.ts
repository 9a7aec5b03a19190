import {consumeAs, enterThen, exitThen, factoryMarker, factoryRun, peek} from '@snekdown/syntax-kit'
import {markdownLineEnding} from 'micromark-util-character'
import {codes} from 'micromark-util-symbol'
import type {Code, Construct, Effects, State, TokenizeContext} from 'micromark-util-types'

const closer: Construct = {
  partial: true,
  tokenize: (effects, ok, nok) => factoryMarker(effects, ok, nok, '$$')
}

export const inlineMath: Construct = {
  name: 'snekInlineMath',
  previous(code) {
    return mayFollow(this, code) && peek(this, 2) === '$$'
  },
  tokenize
}

function mayFollow(context: TokenizeContext, code: Code): boolean {
  const before = context.events.at(-1)?.[1].type
  return code !== codes.dollarSign || before === 'characterEscape' || before === 'snekInlineMath'
}

function tokenize(this: TokenizeContext, effects: Effects, ok: State, nok: State): State {
  let empty = true
  if (!mayFollow(this, this.previous)) return nok
  return enterThen(effects, 'snekInlineMath', factoryMarker(effects, afterOpener, nok, '$$'))

  // > | $$ a $$
  //       ^
  function afterOpener(code: Code): State | undefined {
    return code === codes.dollarSign ? nok(code) : inside(code)
  }

  // > | $$ a $$
  //       ^^^^
  function inside(code: Code): State | undefined {
    // The closer may be in a code span, where nothing counts.
    if (code === codes.eof || code === codes.graveAccent) return nok(code)
    if (code === codes.dollarSign) return effects.attempt(closer, end, single)(code)
    if (!markdownLineEnding(code)) {
      return factoryRun(effects, afterRun, nok, 'snekMathValue', isPlain)(code)
    }
    consumeAs(effects, 'snekMathLineEnding', code)
    return inside
  }

  function afterRun(run: string): State {
    empty &&= run.trim() === ''
    return inside
  }

  function single(code: Code): State | undefined {
    consumeAs(effects, 'snekMathValue', code)
    return inside
  }

  function end(code: Code): State | undefined {
    return empty ? nok(code) : exitThen(effects, 'snekInlineMath', ok)(code)
  }
}

function isPlain(code: Code): boolean {
  return code !== codes.dollarSign && code !== codes.graveAccent
}
