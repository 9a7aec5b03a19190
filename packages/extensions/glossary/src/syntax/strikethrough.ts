import {consumeAs, factoryRun, flanksInCjk, isBlank, peek} from '@snekdown/syntax-kit'
import {characterEscape, codeText} from 'micromark-core-commonmark'
import {unicodePunctuation} from 'micromark-util-character'
import {codes} from 'micromark-util-symbol'
import type {Code, Construct, State, TokenizeContext} from 'micromark-util-types'

/** For each text: the offsets of the tildes that open or close a strikethrough. */
export const strikethroughTildes = new WeakMap<TokenizeContext, Set<number>>()

/** A formula, the address of a link and a tag. Their tildes are no text. */
const opaque = /^(?:\$\$.+?\$\$|\]\([^\s)]+|<[a-z][^<>]*>)/i
const reviewMark = /^(?:\{>>.*?<<\}|\{~~|~~\}|~>)/s
const subscript = /^~[^\s~]+~(?!~[^~])/
const longestOpaque = 500

/** Looks through the rest of a text, once, and pairs its tildes as GFM will. */
export const findStrikethroughs: Construct = {
  partial: true,
  tokenize(effects, ok) {
    const self = this
    const closed = new Set<number>()
    const open: Record<number, number[]> = {1: [], 2: []}
    const subscripts = [self.parser.constructs.text[codes.tilde] ?? []]
      .flat()
      .find(({name}) => name === 'snekSubscript')
    strikethroughTildes.set(self, closed)
    return next

    function next(code: Code): State | undefined {
      if (code === codes.eof) return ok(code)
      const length = opaqueLength(code)
      if (length > 0) return skip(length)(code)
      if (code === codes.tilde) return tildes(code)
      if (code === codes.graveAccent) return effects.attempt(codeText, next, backticks)(code)
      if (code === codes.backslash) return effects.attempt(characterEscape, next, single)(code)
      return factoryRun(effects, () => next, single, 'data', isPlain)(code)
    }

    function opaqueLength(code: Code): number {
      if (isPlain(code)) return 0
      const isSubscript = code === codes.tilde && subscripts?.previous?.call(self, self.previous)
      const ahead = peek(self, longestOpaque)
      const found = reviewMark.exec(ahead) ?? (isSubscript ? subscript : opaque).exec(ahead)
      return found?.[0].length ?? 0
    }

    function skip(length: number): State {
      return (code) => {
        consumeAs(effects, 'data', code)
        return length > 1 ? skip(length - 1) : next
      }
    }

    function single(code: Code): State | undefined {
      consumeAs(effects, 'data', code)
      return next
    }

    function backticks(code: Code): State | undefined {
      return factoryRun(
        effects,
        () => next,
        next,
        'data',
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
      return factoryRun(effects, pair, next, 'data', (other) => other === code)(code)
    }
  }
}

/** CommonMark's flanking rule: whether tildes attach to the `inner` character. */
function isFlanking(inner: Code, outer: Code, length: number): boolean {
  if (isBlank(inner)) return false
  if (length === 2 && flanksInCjk(inner, outer)) return true
  return !unicodePunctuation(inner) || isBlank(outer) || unicodePunctuation(outer)
}

const special = new Set<Code>(Array.from('~`\\$]<{', (sign) => sign.charCodeAt(0)))

function isPlain(code: Code): boolean {
  return !special.has(code)
}
