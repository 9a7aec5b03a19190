import {codes, constants} from 'micromark-util-symbol'
import type {Code, Construct, Effects, State} from 'micromark-util-types'
import {endsLine} from './characters.ts'
import {isSpace} from './spaces.ts'

/**
 * Inline content that stops where `end` matches, which is tried at each run of spaces and at
 * each `|`, or else with the line.
 */
export function factoryLineText(effects: Effects, ok: State, end: Construct): State {
  return start

  function start(code: Code): State | undefined {
    if (endsLine(code)) return ok(code)
    return effects.check(end, ok, open)(code)
  }

  function open(code: Code): State | undefined {
    effects.enter('chunkText', {contentType: constants.contentTypeText})
    return take(code)
  }

  function inside(code: Code): State | undefined {
    if (endsLine(code)) return close(code)
    if (isSpace(code) || code === codes.verticalBar) {
      return effects.check(end, close, take)(code)
    }
    return take(code)
  }

  function take(code: Code): State | undefined {
    effects.consume(code)
    if (code === codes.backslash) return escaped
    return isSpace(code) ? spaces : inside
  }

  function escaped(code: Code): State | undefined {
    if (code !== codes.backslash && code !== codes.verticalBar) return inside(code)
    effects.consume(code)
    return inside
  }

  function spaces(code: Code): State | undefined {
    return isSpace(code) ? take(code) : inside(code)
  }

  function close(code: Code): State | undefined {
    effects.exit('chunkText')
    return ok(code)
  }
}
