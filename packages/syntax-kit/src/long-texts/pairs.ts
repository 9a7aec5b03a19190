import {resolveAll as resolveWith} from 'micromark-util-resolve-all'
import type {Event, Resolver, Token, TokenizeContext} from 'micromark-util-types'

/** How the sequences of a construct, such as `**`, pair up. */
export interface Pairing {
  sequenceType: string
  /** Only sequences of one sort can pair. */
  sortOf(typed: string): string
  mayPair(opener: Token, closer: Token): boolean
}

const lengthOf = ({start, end}: Token): number => end.offset - start.offset

export const emphasisPairing: Pairing = {
  sequenceType: 'attentionSequence',
  sortOf: (typed) => typed.charAt(0),
  // CommonMark's rule of three.
  mayPair(opener, closer) {
    const isAmbiguous = opener._close || closer._open
    const length = lengthOf(closer)
    return !(isAmbiguous && length % 3 > 0 && (lengthOf(opener) + length) % 3 === 0)
  }
}

export const strikethroughPairing: Pairing = {
  sequenceType: 'strikethroughSequenceTemporary',
  sortOf: (typed) => typed,
  mayPair: () => true
}

/** Does what `resolveAll` does, by finding the pairs and handing it each by itself. */
export function resolvePairs(
  {sequenceType, sortOf, mayPair}: Pairing,
  resolveAll: Resolver,
  events: Event[],
  context: TokenizeContext
): Event[] {
  const resolved: Event[] = []
  /** By sort: the indexes at which the sequences start that may still open. */
  const stacks = new Map<string, number[]>()
  const tokenAt = (index: number): Token => (resolved[index] as Event)[1]
  const isSequence = (token: Token): boolean => token.type === sequenceType && lengthOf(token) > 0

  for (const event of events) {
    resolved.push(event)
    const [kind, token] = event
    if (kind === 'enter' || !isSequence(token)) continue
    const sort = sortOf(context.sliceSerialize(token))
    const openers = stacks.get(sort) ?? []
    stacks.set(sort, openers)

    while (token._close && isSequence(token)) {
      const start = openers.findLast((index) => mayPair(tokenAt(index), token))
      if (start === undefined) break
      const opener = tokenAt(start)
      for (const stack of stacks.values()) while ((stack.at(-1) ?? -1) >= start) stack.pop()
      for (const added of resolvePair(resolved.splice(start))) resolved.push(added)
      // What is left of the two has become data, but may pair again.
      for (const end of [opener, token]) {
        if (end.type === 'data') Object.assign(end, {type: sequenceType})
      }
      if (isSequence(opener)) openers.push(start)
    }
    if (token._open && isSequence(token)) openers.push(resolved.length - 2)
  }

  // micromark holds on to the list itself.
  events.length = 0
  for (const event of resolved) {
    if (isSequence(event[1])) event[1].type = 'data'
    events.push(event)
  }
  return events

  /** What is between them comes first, so that none of it can pair with either. */
  function resolvePair(pair: Event[]): Event[] {
    const {null: resolvers = []} = context.parser.constructs.insideSpan
    const inner = resolveWith(resolvers, pair.slice(2, -2), context)
    return resolveAll(pair.slice(0, 2).concat(inner, pair.slice(-2)), context)
  }
}
