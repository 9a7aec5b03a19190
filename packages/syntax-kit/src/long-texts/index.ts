// micromark splices its list of events once for each emphasis and each failed opener, which takes
// quadratic time in a very long paragraph. These constructs leave it no such work.
import {attention} from 'micromark-core-commonmark'
import {codes} from 'micromark-util-symbol'
import type {Construct, Extension} from 'micromark-util-types'
import {literal} from './literal.ts'
import {emphasisPairing, type Pairing, resolvePairs, strikethroughPairing} from './pairs.ts'

/** A text is long from this many events on. */
const least = 1024

function linear(construct: Construct, pairing: Pairing): Construct {
  const {resolveAll = (events) => events} = construct
  return {
    ...construct,
    resolveAll: (events, context) =>
      events.length < least
        ? resolveAll(events, context)
        : resolvePairs(pairing, resolveAll, events, context)
  }
}

export const linearAttention: Construct = linear(attention, emphasisPairing)

export function linearStrikethrough(strikethrough: Construct): Construct {
  return linear(strikethrough, strikethroughPairing)
}

/** It must be tried after all other syntax, as micromark's own is. */
export const longTexts: Extension = {
  text: {
    [codes.asterisk]: linearAttention,
    [codes.underscore]: linearAttention,
    null: literal(least)
  }
}
