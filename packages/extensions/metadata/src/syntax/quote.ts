import {blockQuote} from 'micromark-core-commonmark'
import type {Construct} from 'micromark-util-types'
import {metadataBrackets} from './brackets.ts'

const brackets = metadataBrackets({flags: []})

/** `[a=b]> c`: once it is open, an ordinary block quote. */
export const quote: Construct = {
  ...blockQuote,
  name: 'snekQuoteMetadata',
  tokenize(effects, ok, nok) {
    return (code) => {
      effects.enter('blockQuote', {_container: true})
      const marker = blockQuote.tokenize.call(this, effects, ok, (other) => {
        this.containerState = {}
        return nok(other)
      })
      return effects.attempt(
        brackets,
        (next) => {
          this.containerState = {open: true}
          return marker(next)
        },
        nok
      )(code)
    }
  }
}
