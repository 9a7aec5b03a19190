import {isInsideWord, isWordCharacter, peek, unspacedScript} from '@snekdown/syntax-kit'
import {codes} from 'micromark-util-symbol'
import type {Code, Construct, Effects, State, TokenizeContext} from 'micromark-util-types'
import {findStrikethroughs, strikethroughTildes} from './strikethrough.ts'

const joiners = new Set<Code>([codes.dash, codes.underscore, codes.dot, codes.slash])

// > | ~Node.js
//          ^
const joinerInKey: Construct = {
  partial: true,
  tokenize: (effects, ok, nok) => (code) => {
    effects.consume(code)
    return (next) => (isWordCharacter(next) ? ok(next) : nok(next))
  }
}

const candidate: Construct = {partial: true, tokenize: tokenizeCandidate}

export const term: Construct = {
  name: 'snekTerm',
  previous,
  tokenize(effects, ok, nok) {
    if (!previous.call(this, this.previous)) return nok
    const {offset} = this.now()
    const unlessStruck: State = (code) =>
      strikethroughTildes.get(this)?.has(offset)
        ? nok(code)
        : effects.attempt(candidate, ok, nok)(code)
    return strikethroughTildes.has(this)
      ? unlessStruck
      : effects.check(findStrikethroughs, unlessStruck)
  }
}

/** A CJK term may follow any letter, as its text has no spaces. */
function previous(this: TokenizeContext, code: Code): boolean {
  return (
    code !== codes.tilde &&
    (!isInsideWord(code) || unspacedScript.test(peek(this, 3).replace(/^~+/, '').charAt(0)))
  )
}

function tokenizeCandidate(this: TokenizeContext, effects: Effects, ok: State, nok: State): State {
  const self = this
  return start

  // > | ~~HTML
  //     ^
  function start(code: Code): State | undefined {
    effects.enter('snekTerm')
    effects.consume(code)
    return (next) => {
      if (next !== codes.tilde) return first(next)
      effects.consume(next)
      return first
    }
  }

  // > | ~~HTML
  //       ^
  function first(code: Code): State | undefined {
    return isWordCharacter(code) ? take(code) : nok(code)
  }

  function inside(code: Code): State | undefined {
    // `C++` and `C#` are keys too, but `++}` ends a review's addition.
    if (code === codes.plusSign) return peek(self, 3) === '++}' ? end(code) : take(code)
    if (isWordCharacter(code) || code === codes.numberSign) return take(code)
    return joiners.has(code) ? effects.check(joinerInKey, take, end)(code) : end(code)
  }

  function take(code: Code): State | undefined {
    effects.consume(code)
    return inside
  }

  function end(code: Code): State | undefined {
    const typed = self.sliceSerialize(effects.exit('snekTerm'))
    const startsAutolink =
      code === codes.atSign ||
      /^~+www\./i.test(typed) ||
      (code === codes.colon && /^~+https?$/.test(typed))
    return startsAutolink ? nok(code) : ok(code)
  }
}
