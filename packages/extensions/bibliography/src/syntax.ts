import {factoryOptionalMetadata, metadataBrackets} from '@snekdown/metadata/toolkit'
import {
  afterExclamation,
  enterThen,
  exitThen,
  factoryLineEnd,
  factoryMarker,
  factoryRun,
  factorySpaces,
  isDefinedFootnote,
  isDefinedLabel,
  isKeyCharacter,
  unlessLink
} from '@snekdown/syntax-kit'
import {factoryWhitespace} from 'micromark-factory-whitespace'
import {codes} from 'micromark-util-symbol'
import type {Code, Construct, Extension, State} from 'micromark-util-types'

const pairs = metadataBrackets({flags: []})
const options = metadataBrackets({flags: ['narrative']})

const citation: Construct = {
  name: 'snekCitation',
  tokenize(effects, ok, nok) {
    const end = exitThen(effects, 'snekCitation', ok)
    const close = factoryMarker(
      effects,
      unlessLink(effects, factoryOptionalMetadata(effects, end, options), nok),
      nok,
      ']'
    )
    const key = factoryRun(effects, afterKey, nok, 'snekEntryKey', isKeyCharacter)
    const isTaken = (name: string): boolean =>
      isDefinedFootnote(this, name) || isDefinedLabel(this, `^${name}`)

    // > | [^KEY][page=1]
    //          ^
    function afterKey(name: string): State {
      if (isTaken(name)) return nok
      return (code) =>
        code === codes.semicolon ? factoryMarker(effects, beforeNext, nok, ';')(code) : close(code)
    }

    // Each key of a group is a citation of its own, and they join as `[^a][^b]` do.
    // > | [^a; ^b]
    //         ^
    function beforeNext(code: Code): State | undefined {
      effects.exit('snekCitation')
      const next = factoryWhitespace(effects, factoryMarker(effects, key, nok, '^'))
      return enterThen(effects, 'snekCitation', next)(code)
    }

    return enterThen(effects, 'snekCitation', factoryMarker(effects, key, nok, '[^'))
  }
}

const entry: Construct = {
  name: 'snekEntry',
  tokenize(effects, ok, nok) {
    const end = exitThen(effects, 'snekEntry', factoryLineEnd(effects, ok, nok))
    const fields = factorySpaces(effects, effects.attempt(pairs, end, nok))

    // > | [KEY]:[type=book]
    //         ^
    const afterKey = (): State => factoryMarker(effects, fields, nok, ']:')

    const key = factoryRun(effects, afterKey, nok, 'snekEntryKey', isKeyCharacter)
    return enterThen(effects, 'snekEntry', factoryMarker(effects, key, nok, '['))
  }
}

export const syntax: Extension = {
  flow: {[codes.leftSquareBracket]: entry},
  text: {[codes.leftSquareBracket]: citation, [codes.exclamationMark]: afterExclamation(citation)}
}
