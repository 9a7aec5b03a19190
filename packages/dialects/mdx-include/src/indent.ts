import type {MappedText} from '@snekdown/dialect-shared'
import {isBlankLine, linesOf} from '@snekdown/dialect-shared'

/** Remove the indent that all lines with text share. */
export function stripIndent(text: MappedText): MappedText {
  const lines = Array.from(linesOf(text.value))
  let common: string | undefined
  for (const {value} of lines) {
    if (isBlankLine(value)) continue
    common ??= value.slice(0, value.search(/[^ \t]/))
    common = common.slice(0, sharedLength(common, value))
  }
  if (!common) return text
  const indent = common
  return text.edit(
    lines.map(({value, start}) => ({start, end: start + sharedLength(indent, value), text: ''}))
  )
}

/** Put a prefix after every line ending. The first line has the one that stands before it. */
export function applyIndent(text: MappedText, prefix: string): MappedText {
  const ended = Array.from(linesOf(text.value)).filter(({ending}) => ending)
  return text.edit(ended.map(({next}) => ({start: next, end: next, text: prefix})))
}

function sharedLength(indent: string, line: string): number {
  let length = 0
  while (length < indent.length && indent[length] === line[length]) length++
  return length
}
