import {markdownLineEndingOrSpace} from 'micromark-util-character'
import type {Construct} from 'micromark-util-types'
import {consumeAs} from '../characters.ts'

declare module 'micromark-util-types' {
  interface TokenTypeMap {
    snekLiteral: 'snekLiteral'
  }
}

/**
 * Once a text has `least` events, this puts a token around each opener that opens nothing. Then
 * it is not joined with the data beside it.
 */
export function literal(least: number): Construct {
  return {
    tokenize(effects, ok, nok) {
      const {events} = this
      // Data that has to be joined anyway may as well grow.
      const isData = (index: number): boolean => events.at(index)?.[1].type === 'data'
      if (events.length < least || (isData(-1) && isData(-3))) return nok
      return (code) => {
        if (markdownLineEndingOrSpace(code)) return nok(code)
        effects.enter('snekLiteral')
        consumeAs(effects, 'data', code)
        effects.exit('snekLiteral')
        return ok
      }
    }
  }
}
