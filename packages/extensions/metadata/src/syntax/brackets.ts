import {nearest} from '@snekdown/core'
import {
  consumeAs,
  factoryRun,
  factorySpaces,
  isBlank,
  isDefinedLabel,
  isSpace,
  isWordCharacter,
  unlessLink
} from '@snekdown/syntax-kit'
import {codes} from 'micromark-util-symbol'
import type {Code, Construct, Effects, State} from 'micromark-util-types'
import {factoryValue} from './value.ts'

export interface BracketOptions {
  /**
   * For places where `[words]` is ordinary Markdown too. The brackets then count only if they
   * hold a `key=value` or something close to one of these keys.
   */
  flags?: readonly string[]
  /** As `flags`, for keys so short that many other words are close to them. */
  exactFlags?: readonly string[]
  /** Whether these brackets belong to a placeholder inside other brackets. */
  nested?: boolean
}

/** `[a=1, b]` on one line, unless it is a link. */
export function metadataBrackets(options: BracketOptions = {}): Construct {
  const inner = options.nested ? undefined : metadataBrackets({nested: true})

  return {
    partial: true,
    tokenize(effects, ok, nok) {
      const self = this
      let convincing = options.flags === undefined
      let empty = true
      return start

      // > | [a=1, b]
      //     ^
      function start(code: Code): State | undefined {
        if (code !== codes.leftSquareBracket) return nok(code)
        effects.enter('snekMetadata')
        consumeAs(effects, 'snekMarker', code)
        return beforePair
      }

      // > | [a=1, b]
      //      ^  ^^^ ^
      function beforePair(code: Code): State | undefined {
        if (code === codes.rightSquareBracket) return end(code)
        if (isSeparator(code)) {
          return factoryRun(effects, () => beforePair, nok, 'whitespace', isSeparator)(code)
        }
        return factoryRun(effects, afterKey, nok, 'snekMetadataKey', isKeyCharacter)(code)
      }

      function afterKey(key: string): State {
        empty = false
        convincing ||= nearest(key, options.flags ?? []) !== undefined
        convincing ||= options.exactFlags?.includes(key.toLowerCase()) === true
        return factorySpaces(effects, beforeEquals)
      }

      // > | [a=1, b]
      //       ^    ^
      function beforeEquals(code: Code): State | undefined {
        if (code !== codes.equalsTo) return beforePair(code)
        convincing = true
        consumeAs(effects, 'snekMarker', code)
        return factorySpaces(effects, factoryValue(effects, afterValue, nok, inner))
      }

      // > | [a=1, b]
      //         ^
      function afterValue(code: Code): State | undefined {
        return isSeparator(code) || code === codes.rightSquareBracket ? beforePair(code) : nok(code)
      }

      // > | [a=1, b]
      //            ^
      function end(code: Code): State | undefined {
        consumeAs(effects, 'snekMarker', code)
        const typed = self.sliceSerialize(effects.exit('snekMetadata'))
        if (empty || !convincing || isDefinedLabel(self, typed.slice(1, -1))) return nok(code)
        return unlessLink(effects, ok, nok)
      }
    }
  }
}

const anyBrackets = metadataBrackets()

/** Metadata, if some follows. */
export function factoryOptionalMetadata(
  effects: Effects,
  ok: State,
  brackets: Construct = anyBrackets
): State {
  return (code) =>
    code === codes.leftSquareBracket ? effects.attempt(brackets, ok, ok)(code) : ok(code)
}

function isSeparator(code: Code): boolean {
  return (
    code === codes.comma ||
    isSpace(code) ||
    (code !== codes.eof && code >= codes.horizontalTab && isBlank(code))
  )
}

function isKeyCharacter(code: Code): boolean {
  return isWordCharacter(code) || code === codes.dash || code === codes.underscore
}
