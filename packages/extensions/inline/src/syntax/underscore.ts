import {consumeAs, isInCode} from '@snekdown/syntax-kit'
import {codes} from 'micromark-util-symbol'
import type {Construct} from 'micromark-util-types'

/** Between `<code>` and `</code>`, a single underscore is text, so that it underlines nothing. */
export const underscoreInCode: Construct = {
  tokenize(effects, ok, nok) {
    if (!isInCode(this)) return nok
    return (code) => {
      consumeAs(effects, 'data', code)
      return (next) => (next === codes.underscore ? nok(next) : ok(next))
    }
  }
}
