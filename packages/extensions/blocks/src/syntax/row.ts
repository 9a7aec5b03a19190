import {
  consumeAs,
  endsLine,
  exitThen,
  factoryLineEnd,
  factoryLineText,
  factoryMarker
} from '@snekdown/syntax-kit'
import {factorySpace} from 'micromark-factory-space'
import {codes} from 'micromark-util-symbol'
import type {Code, Construct, Effects, State, TokenizeContext} from 'micromark-util-types'

/** A row of a table that has no delimiter row. */
export const row: Construct = {name: 'snekRow', tokenize}

const cellEnd: Construct = {
  partial: true,
  tokenize: (effects, ok, nok) =>
    factorySpace(
      effects,
      (code) => (code === codes.verticalBar || endsLine(code) ? ok(code) : nok(code)),
      'whitespace'
    )
}

const closingDivider: Construct = {
  partial: true,
  tokenize: (effects, ok, nok) => factoryMarker(effects, factoryLineEnd(effects, ok, nok), nok, '|')
}

function tokenize(this: TokenizeContext, effects: Effects, ok: State, nok: State): State {
  const before = this.events.findLast(
    ([, {type}]) => type !== 'lineEnding' && type !== 'linePrefix'
  )
  let missingCells = before?.[1].type === 'snekRow' ? 1 : 2

  return (code) => {
    effects.enter('snekRow')
    return divider(code)
  }

  // > | | a | b
  //     ^   ^  ^
  function divider(code: Code): State | undefined {
    if (endsLine(code)) return end(code)
    return effects.attempt(closingDivider, end, cell)(code)
  }

  // > | | a | b
  //     ^   ^
  function cell(code: Code): State | undefined {
    missingCells--
    effects.enter('snekCell')
    consumeAs(effects, 'snekMarker', code)
    const after = exitThen(effects, 'snekCell', factorySpace(effects, divider, 'whitespace'))
    return factorySpace(effects, factoryLineText(effects, after, cellEnd), 'whitespace')
  }

  function end(code: Code): State | undefined {
    return missingCells > 0 ? nok(code) : exitThen(effects, 'snekRow', ok)(code)
  }
}
