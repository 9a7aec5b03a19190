import {Problem} from '@snekdown/core'
import type {PreparedDocument} from '../document.ts'
import {rules} from '../rules.ts'

/** An upright page, and the type in one of its columns. Lengths are in inches. */
export interface Sheet {
  width: number
  height: number
  margin: Record<Side, number>
  /** About how many characters of text fill a column. */
  capacity: number
  /** About how many characters of text fit on a line. */
  columns: number
  /** From one line of text to the next, in points. */
  lineHeight: number
  /** How many characters of code fit on a line. */
  codeColumns: number
}

/** Where content stands, if not in a column of an upright page. A turned page has one column. */
interface Room {
  wide?: boolean | undefined
  landscape?: boolean | undefined
}

type Side = 'top' | 'bottom' | 'left' | 'right'

export const millimetre = 1 / 25.4
const point = 1 / 72
const leastRoom = 0.25

const papers = {
  a4: [210 * millimetre, 297 * millimetre],
  a5: [148 * millimetre, 210 * millimetre],
  b5: [176 * millimetre, 250 * millimetre],
  letter: [8.5, 11],
  legal: [8.5, 14]
} as const

/** The measures of a typeset PDF, in units of the font's size. */
const type = {letterWidth: 0.44, lineHeight: 1.3, codeWidth: 0.452, codeInset: 1.35, gutter: 1.6}

export function isBook({settings}: PreparedDocument): boolean {
  return settings.get('style.class') === 'book'
}

/** Margins are in proportion to the sheet, which gives A4 lines of about 85 characters. */
export function sheetOf(document: PreparedDocument, {wide, landscape}: Room = {}): Sheet {
  const {settings} = document
  const paper = papers[settings.get('pdf.paper') ?? 'a4']
  const width = settings.get('pdf.page_width') ?? paper[0]
  const height = settings.get('pdf.page_height') ?? paper[1]
  const binding = settings.get('pdf.two_sided') && isBook(document) ? 0.015 : 0
  // Several columns make lines short enough without wide margins.
  const usual = settings.get('pdf.columns') > 1 ? 0.1 : 0.15
  const marginAt = (side: Side, share: number): number => {
    const key = `pdf.margin.${side}` as const
    return (settings.siteOf(key) && settings.get(key)) ?? Math.min(width, height) * share
  }
  const margin = {
    top: marginAt('top', Math.max(usual, 0.12)),
    bottom: marginAt('bottom', Math.max(usual, 0.12)),
    left: marginAt('left', usual + binding),
    right: marginAt('right', usual - binding)
  }

  const em = (settings.get('pdf.font_size') ?? 11) * point
  const count = wide || landscape ? 1 : settings.get('pdf.columns')
  const sides = [width - margin.left - margin.right, height - margin.top - margin.bottom] as const
  const across = (sides[landscape ? 1 : 0] - (count - 1) * type.gutter * em) / count
  const down = sides[landscape ? 0 : 1]
  if (Math.min(across, down) < leastRoom) {
    const size = [width, height].map((inches) => Number(inches.toFixed(2))).join(' × ')
    const reason = `The margins leave no room on a page of ${size} inches. Make \`[pdf.margin]\` smaller: it is in inches`
    throw new Problem(rules['pdf-margins'], reason)
  }

  const lineHeight = em * type.lineHeight * (settings.get('pdf.line_spacing') ?? 1)
  const columns = across / (em * type.letterWidth)
  return {
    width,
    height,
    margin,
    capacity: (down / lineHeight) * columns,
    lineHeight: lineHeight / point,
    columns,
    codeColumns: Math.floor((across / em - type.codeInset) / type.codeWidth)
  }
}
