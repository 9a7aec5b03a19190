import {metadataBrackets} from '@snekdown/metadata/toolkit'
import {
  consumeAs,
  enterThen,
  exitThen,
  factoryMarker,
  factoryRun,
  isDefinedLabel,
  isWordCharacter,
  unlessLink
} from '@snekdown/syntax-kit'
import {codes} from 'micromark-util-symbol'
import type {Code, Construct, Extension, State, Token} from 'micromark-util-types'

const noBreakSpace = 0xa0
const sectionSign = 0xa7
const pairs = metadataBrackets({flags: []})

const marker: Construct = {
  name: 'snekSpanMarker',
  // A span that is left open ends with its text, which an HTML extension cannot see otherwise.
  resolveAll(events, context) {
    const last = events.at(-1)?.[1]
    if (!last) return events
    const token: Token = {type: 'snekSpansEnd', start: {...last.start}, end: {...last.end}}
    events.push(['enter', token, context], ['exit', token, context])
    return events
  },
  tokenize(effects, ok, nok) {
    const end = exitThen(effects, 'snekSpanMarker', ok)

    // > | §[red]
    //          ^
    const afterColor = (color: string): State =>
      isDefinedLabel(this, color)
        ? nok
        : factoryMarker(effects, unlessLink(effects, end, nok), nok, ']')

    // > | §[]
    //       ^
    const closer = factoryMarker(effects, end, nok, ']')
    const color = factoryRun(effects, afterColor, closer, 'snekSpanColor', isColorCharacter)
    const brackets = effects.attempt(pairs, end, factoryMarker(effects, color, nok, '['))
    return enterThen(effects, 'snekSpanMarker', factoryMarker(effects, brackets, nok, '§'))
  }
}

/** Accepts more than valid colours, so that an invalid one gets a warning. */
function isColorCharacter(code: Code): boolean {
  return (
    isWordCharacter(code) ||
    code === noBreakSpace ||
    (code !== null && '#(),.%/ +-;:"\''.includes(String.fromCharCode(code)))
  )
}

/** CommonMark lets a backslash escape ASCII alone. */
const escapedMarker: Construct = {
  name: 'snekSpanEscape',
  tokenize(effects, ok, nok) {
    const bracket: State = (code) => (code === codes.leftSquareBracket ? ok(code) : nok(code))
    const sign: State = (code) => {
      if (code !== sectionSign) return nok(code)
      consumeAs(effects, 'data', code)
      return bracket
    }
    return factoryMarker(effects, sign, nok, '\\')
  }
}

export const syntax: Extension = {text: {[sectionSign]: marker, [codes.backslash]: escapedMarker}}
