import type {LinesAhead} from '@snekdown/syntax-kit'
import {startsWithBlockTag} from '../../block-tags.ts'
import {definitionStart} from './definition.ts'
import {readFence} from './fence.ts'
import {readMarker} from './list-marker.ts'

/** The ends of what may hold blank lines in a paragraph. */
export const closers = /-->|\\end\{[\w*]+\}/g

const openers = /`[^`]*`|<!--|-->|\\(?:begin|end)\{[\w*]+\}|\\[^a-z]|\$\$/g
const codeFence = /^ {0,3}`{3,}[^`]*$/
const underline = /^(?:=+|-+) *$/
const linkDefinition = /^\[[^\]^][^\]]*\]: *\S/
const endsWithTag = /<\/?[a-z][^<>]*> *$/i
/** A line of nothing but TeX, such as `\newpage`. A heading or a list may follow it at once. */
const texLine = /^ *\\(?:[a-zA-Z]+\*?(?:[\\[{=\d].*)?|end\{.*) *$/
const blockStart = /^(?:#{1,6} |>|!\[)/

/**
 * Makes the test for whether a paragraph ends with a row, to be asked for each row in turn.
 * Unlike in CommonMark, no heading, rule or quote interrupts one, and a list only in a list.
 */
export function paragraphEnd(ahead: LinesAhead): (row: number) => boolean {
  const isHtml = startsWithBlockTag(ahead.first)
  /** The comment or TeX environment that is open. */
  let open: {closer: string; row: number} | undefined
  let inDisplay = false
  let isTex = true

  return (row) => {
    const line = ahead.lazy(row) ?? ''
    const next = ahead.lazy(row + 1)
    isTex &&= open !== undefined || texLine.test(line)
    noteOpeners(line, row)
    if (open && open.row > row) return next === undefined
    open = undefined
    if (!next || codeFence.test(next) || readFence(next)) return true
    if (inDisplay) return false

    if (isHtml) return endsWithTag.test(line) && !/^(?: *<| {4})/.test(next)
    if (startsWithBlockTag(next) || (ahead.inItem && readMarker(next.trimStart()))) return true
    if (row === 0 && (underline.test(next) || definitionStart.test(next))) return true
    if (!isTex && !linkDefinition.test(ahead.first)) return false
    return (
      blockStart.test(next) ||
      (linkDefinition.test(next) && next.endsWith('}')) ||
      readMarker(next) !== undefined
    )
  }

  function noteOpeners(line: string, row: number): void {
    const unclosed: string[] = []
    for (const mark of line.match(openers) ?? []) {
      const inComment = unclosed.at(-1) === '-->' || (open?.closer === '-->' && open.row > row)
      if (mark === unclosed.at(-1)) unclosed.pop()
      else if (inComment) continue
      else if (mark === '$$') inDisplay = !inDisplay
      else if (mark === '<!--') unclosed.push('-->')
      else if (mark.startsWith('\\begin')) unclosed.push(mark.replace('begin', 'end'))
    }
    for (const closer of unclosed) {
      // Inside an environment of the same name, the nearest end belongs to the outer one.
      const from = open?.closer === closer && open.row > row ? open.row : row
      const found = ahead.find(closers, closer, from + 1)
      if (found !== undefined && found > (open?.row ?? 0)) open = {closer, row: found}
    }
  }
}
