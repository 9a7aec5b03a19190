import {
  endsLine,
  exitThen,
  factoryLineEnd,
  factoryLineText,
  factoryRun,
  factorySpaces,
  isSpace
} from '@snekdown/syntax-kit'
import {codes, constants} from 'micromark-util-symbol'
import type {Code, Construct, Effects, State} from 'micromark-util-types'
import {metadataBrackets} from './brackets.ts'

export const headingBrackets = metadataBrackets({
  flags: ['toc-hidden', 'unnumbered'],
  exactFlags: ['part']
})

const isNumberSign = (code: Code): boolean => code === codes.numberSign

// > | # a ##
//        ^^^
const headingEnd: Construct = {
  partial: true,
  tokenize(effects, ok, nok) {
    const end = factoryLineEnd(effects, ok, nok)
    return factorySpaces(
      effects,
      factoryRun(effects, () => end, end, 'snekMarker', isNumberSign)
    )
  }
}

/** An ATX heading with `decoration` between its number signs and its text. */
export function decoratedHeading(
  name: string,
  decoration: (effects: Effects, ok: State, nok: State) => State
): Construct {
  return {
    name,
    tokenize(effects, ok, nok) {
      return start

      // > | #[a] b
      //     ^
      function start(code: Code): State | undefined {
        effects.enter('atxHeading')
        return factoryRun(effects, afterSequence, nok, 'atxHeadingSequence', isNumberSign)(code)
      }

      function afterSequence({length}: string): State {
        return length > constants.atxHeadingOpeningFenceSizeMax
          ? nok
          : decoration(effects, afterDecoration, nok)
      }

      // > | #[a] b
      //         ^
      function afterDecoration(code: Code): State | undefined {
        if (!isSpace(code) && !endsLine(code)) return nok(code)
        const end = exitThen(effects, 'atxHeading', ok)
        const text = factoryLineText(effects, effects.attempt(headingEnd, end, nok), headingEnd)
        return factorySpaces(effects, text)(code)
      }
    }
  }
}

export const heading = decoratedHeading('snekHeadingMetadata', (effects, ok, nok) =>
  effects.attempt(headingBrackets, ok, nok)
)
