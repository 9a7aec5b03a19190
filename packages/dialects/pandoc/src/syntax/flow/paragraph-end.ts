import {type LinesAhead, Scan} from '@snekdown/syntax-kit'
import {startsWithBlockTag} from '../../block-tags.ts'
import {tickedFence} from './code.ts'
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
/** In lines. */
const longestFormula = 20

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
  /** The text since the last formula that ran over a line like an item's. */
  let unscanned = ''

  return (row) => {
    const line = ahead.lazy(row) ?? ''
    const next = ahead.lazy(row + 1)
    isTex &&= open !== undefined || texLine.test(line)
    noteOpeners(line, row)
    if (ahead.inItem) unscanned += `${line}\n`
    if (open && open.row > row) return next === undefined
    open = undefined
    if (!next || codeFence.test(next) || tickedFence.test(next) || readFence(next)) return true
    if (inDisplay) return false

    if (isHtml) return endsWithTag.test(line) && !/^(?: *<| {4})/.test(next)
    if (startsWithBlockTag(next)) return true
    if (ahead.inItem && readMarker(next.trimStart())) return !isInFormula(row)
    if (row === 0 && (underline.test(next) || definitionStart.test(next))) return true
    if (!isTex && !linkDefinition.test(ahead.first)) return false
    return (
      blockStart.test(next) ||
      (isTex && next.startsWith('|')) ||
      (linkDefinition.test(next) && next.endsWith('}')) ||
      readMarker(next) !== undefined
    )
  }

  /** Whether an inline formula runs on from this row, so that a `+` on the next is no marker. */
  function isInFormula(row: number): boolean {
    if (!unscanned.includes('$')) return false
    let text = unscanned
    for (let at = row + 1; at <= row + longestFormula && ahead.line(at); at++) {
      text += `${ahead.line(at)}\n`
    }
    const scan = new Scan(text)
    const marks = /`[^`]*`|\\.|\$/g
    for (let mark = marks.exec(unscanned); mark; mark = marks.exec(unscanned)) {
      const end = mark[0] === '$' ? scan.mathEnd(mark.index) : undefined
      if (end !== undefined && end > unscanned.length) {
        unscanned = unscanned.slice(mark.index)
        return true
      }
      marks.lastIndex = end ?? marks.lastIndex
    }
    return false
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
