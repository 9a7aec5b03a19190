import {linearStrikethrough, peek} from '@snekdown/syntax-kit'
import {codes} from 'micromark-util-symbol'
import type {Construct, Extension as Syntax} from 'micromark-util-types'

declare module 'micromark-util-types' {
  interface TokenizeContext {
    /** Whether this text has had a `![` that a `^` may follow. */
    _snekHasCallOpener?: boolean | undefined
  }
}

const openerWatch: Construct = {
  tokenize(_effects, _ok, nok) {
    this._snekHasCallOpener ||= /^!\[(?![^\s^])/.test(peek(this, 3))
    return nok
  }
}

/** The same syntax, in time that is linear in the length of a paragraph. */
export function linearGfm({text = {}, ...syntax}: Syntax): Syntax {
  const at = (code: number): Construct[] => [text[code] ?? []].flat()
  return {
    ...syntax,
    text: {
      ...text,
      [codes.exclamationMark]: [openerWatch, ...at(codes.exclamationMark)],
      [codes.rightSquareBracket]: at(codes.rightSquareBracket).map(afterOpener),
      [codes.tilde]: at(codes.tilde).map(linearStrikethrough)
    }
  }
}

/** At each `]`, GFM searches the paragraph backwards for the `![` of `![^note]`. */
function afterOpener(construct: Construct): Construct {
  return {
    ...construct,
    tokenize(effects, ok, nok) {
      return this._snekHasCallOpener ? construct.tokenize.call(this, effects, ok, nok) : nok
    }
  }
}
