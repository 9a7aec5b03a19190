import {metadataBrackets} from '@snekdown/metadata/toolkit'
import {
  consumeAs,
  endsLine,
  enterThen,
  exitThen,
  factoryLineEnd,
  factoryRun
} from '@snekdown/syntax-kit'
import {codes} from 'micromark-util-symbol'
import type {Construct, Effects, Extension, State, TokenizeContext} from 'micromark-util-types'

const brackets = metadataBrackets({flags: [], exactFlags: ['merge', 'wide']})
const tableBelow: Construct = {partial: true, tokenize: tokenizeTableBelow}

/** Brackets alone on a line. They count only if a table starts on the next. */
const tableCaption: Construct = {
  name: 'snekTableCaption',
  tokenize(effects, ok, nok) {
    const lineEnd = factoryLineEnd(effects, effects.check(tableBelow, ok, nok), nok)
    const end = exitThen(effects, 'snekTableCaption', lineEnd)
    return enterThen(effects, 'snekTableCaption', effects.attempt(brackets, end, nok))
  }
}

export const syntax: Extension = {flow: {[codes.leftSquareBracket]: tableCaption}}

function tokenizeTableBelow(this: TokenizeContext, effects: Effects, ok: State, nok: State): State {
  /** Reads the next line, if that is in the same quote or list item. */
  const nextLine =
    (then: (line: string) => State): State =>
    (code) => {
      if (code === codes.eof) return nok(code)
      consumeAs(effects, 'lineEnding', code)
      return (next) => {
        if (endsLine(next) || this.parser.lazy[this.now().line]) return nok(next)
        return factoryRun(effects, then, nok, 'data', () => true)(next)
      }
    }

  //   | [id=a]
  // > | a | b
  // > | - | -
  return nextLine((head) => {
    if (/^ {4}|^ *$/.test(head)) return nok
    if (isShortRow(head) || /^ *<table(?:[\s>]|$)/i.test(head)) return ok
    return nextLine((line) => (isDelimiterRow(line) ? ok : nok))
  })
}

/** A row that starts a table without a delimiter row. `|| ` starts a centred line. */
function isShortRow(line: string): boolean {
  const row = line.trim().replace(/\\./g, 'x')
  return row.startsWith('|') && !/^\|\|\s/.test(row) && row.slice(1, -1).includes('|')
}

function isDelimiterRow(line: string): boolean {
  return /^[ |:-]+$/.test(line) && line.includes('-') && /[|:]/.test(line)
}
