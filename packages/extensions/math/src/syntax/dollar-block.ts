import {
  consumeAs,
  endsLine,
  enterThen,
  exitThen,
  factoryLineEnd,
  factoryLineText,
  factoryMarker,
  factoryRun,
  factorySpaces
} from '@snekdown/syntax-kit'
import {codes} from 'micromark-util-symbol'
import type {Code, Construct, Effects, State, TokenizeContext} from 'micromark-util-types'
import {nextLine} from './block.ts'

const closingFence: Construct = {
  partial: true,
  tokenize(effects, ok, nok) {
    const fence = factoryMarker(effects, exitThen(effects, 'snekMathClosingFence', ok), nok, '$$')
    return enterThen(effects, 'snekMathClosingFence', factorySpaces(effects, fence))
  }
}

const lineEnd: Construct = {partial: true, tokenize: factoryLineEnd}

/** A block from a line of `$$` to the next `$$`. With `mayStartOnFence`, TeX may follow the opener. */
export function dollarBlock(mayStartOnFence: boolean): Construct {
  return {name: 'snekDollarBlock', concrete: true, tokenize}

  function tokenize(this: TokenizeContext, effects: Effects, ok: State, nok: State): State {
    if (this.interrupt && closesInlineMath(this)) return nok
    const end = exitThen(effects, 'snekMath', afterBlock)
    const opened = this.interrupt ? ok : inside
    const afterFirst: State = (code) => (endsLine(code) ? opened(code) : nok(code))
    const first = mayStartOnFence ? value(afterFirst) : nok
    const afterFence = effects.attempt(lineEnd, opened, first)
    return enterThen(effects, 'snekMath', factoryMarker(effects, afterFence, nok, '$$'))

    function value(next: State): State {
      const isPlain = (code: Code): boolean => code !== codes.dollarSign
      return factoryRun(effects, () => next, next, 'snekMathValue', isPlain)
    }

    //   | $$
    // > | a $$
    //     ^ ^
    function inside(code: Code): State | undefined {
      if (code === codes.eof) return end(code)
      if (endsLine(code)) return effects.attempt(nextLine, inside, end)(code)
      return effects.attempt(closingFence, end, content)(code)
    }

    function content(code: Code): State | undefined {
      if (code !== codes.dollarSign) return value(inside)(code)
      consumeAs(effects, 'snekMathValue', code)
      return inside
    }

    // > | $$, where
    //       ^
    function afterBlock(code: Code): State | undefined {
      const exit = exitThen(effects, 'paragraph', factorySpaces(effects, ok))
      const text = enterThen(effects, 'paragraph', factoryLineText(effects, exit, lineEnd))
      return effects.attempt(lineEnd, ok, factorySpaces(effects, text))(code)
    }
  }
}

/** Whether the paragraph that is being read has a `$$` that is still open. */
function closesInlineMath(context: TokenizeContext): boolean {
  const [kind, token] = context.events.findLast(([, {type}]) => type === 'content') ?? []
  if (!token || kind === 'exit') return false
  const typed = context.sliceSerialize({start: token.start, end: context.now()})
  return typed.replace(/\\.|`[^`]*`/g, '').split('$$').length % 2 === 0
}
