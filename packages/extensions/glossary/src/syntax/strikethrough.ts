import {consumeAs, factoryRun, flanksInCjk, isBlank} from '@snekdown/syntax-kit'
import {characterEscape, codeText} from 'micromark-core-commonmark'
import {unicodePunctuation} from 'micromark-util-character'
import {codes, types} from 'micromark-util-symbol'
import type {Code, Construct, State, TokenizeContext} from 'micromark-util-types'

/** For each text: the offsets of the tildes that open or close a strikethrough. */
export const strikethroughTildes = new WeakMap<TokenizeContext, Set<number>>()

/** Looks through the rest of a text, once, and pairs its tildes as GFM will. */
export const findStrikethroughs: Construct = {
  partial: true,
  tokenize(effects, ok) {
    const self = this
    const closed = new Set<number>()
    const open: Record<number, number[]> = {1: [], 2: []}
    strikethroughTildes.set(self, closed)
    return next

    function next(code: Code): State | undefined {
      if (code === codes.eof) return ok(code)
      if (code === codes.tilde) return tildes(code)
      if (code === codes.graveAccent) return effects.attempt(codeText, next, backticks)(code)
      if (code === codes.backslash) return effects.attempt(characterEscape, next, single)(code)
      return factoryRun(effects, () => next, single, types.data, isPlain)(code)
    }

    function single(code: Code): State | undefined {
      consumeAs(effects, types.data, code)
      return next
    }

    function backticks(code: Code): State | undefined {
      return factoryRun(
        effects,
        () => next,
        next,
        types.data,
        (other) => other === code
      )(code)
    }

    function tildes(code: Code): State | undefined {
      const {offset} = self.now()
      const before = self.previous
      const pair =
        ({length}: string): State =>
        (after) => {
          const opener = isFlanking(before, after, length) ? open[length]?.pop() : undefined
          if (opener !== undefined) closed.add(opener).add(offset)
          else if (isFlanking(after, before, length)) open[length]?.push(offset)
          return next(after)
        }
      return factoryRun(effects, pair, next, types.data, (other) => other === code)(code)
    }
  }
}

/** CommonMark's flanking rule: whether tildes attach to the `inner` character. */
function isFlanking(inner: Code, outer: Code, length: number): boolean {
  if (isBlank(inner)) return false
  if (length === 2 && flanksInCjk(inner, outer)) return true
  return !unicodePunctuation(inner) || isBlank(outer) || unicodePunctuation(outer)
}

function isPlain(code: Code): boolean {
  return code !== codes.tilde && code !== codes.graveAccent && code !== codes.backslash
}
