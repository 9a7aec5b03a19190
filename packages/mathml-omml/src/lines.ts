// Breaks a formula that is too wide, whose end would otherwise be cut off.
import {attribute, isFence, partsOf, unwrapped, visibleText, widthOf} from '@snekdown/mathml'
import type {Element as MathElement} from 'hast'
import type {Converter} from './elements.ts'

const breaksBefore = /^[-+−±∓×⋅=<>≠-≫∼-≉←-⇿⟵-⟿∝]$/
const rows = /^m(?:ath|row|style|td)$/
/** However wide the other columns are, a cell keeps this share of the room. */
const leastShare = 0.3
/** LibreOffice sets formulas in 12 points and with wide spaces, so less fits on its lines. */
const fallbackShare = 0.92

/** The formula in lines of at most `room` ems, as far as it can be broken. */
export function inLines(math: MathElement, room: number, {wantsFallback}: Converter): MathElement {
  const width = widthOf(math)
  const isFallback = width > room * fallbackShare && wantsFallback()
  const own = isFallback ? room * fallbackShare : room
  if (width <= own) return math
  const node = unwrapped(math)
  if (node.tagName === 'mtable') return narrowed(node, own)
  // Word breaks a plain row by itself.
  return isFallback ? broken(node, own) : math
}

/** Breaks the cells of the widest column. */
function narrowed(table: MathElement, room: number): MathElement {
  const cells = partsOf(table).flatMap((row) => partsOf(row).map((cell, at) => ({cell, at})))
  const [widest] = cells.toSorted((one, other) => widthOf(other.cell) - widthOf(one.cell))
  if (!widest) return table
  const own = Math.max(room - widthOf(table) + widthOf(widest.cell), room * leastShare)
  const children = partsOf(table).map((row) => ({
    ...row,
    children: partsOf(row).map((cell, at) => (at === widest.at ? broken(cell, own) : cell))
  }))
  return {...table, children}
}

/** A line ends before a sign. A term that is too wide by itself is broken between its factors. */
function linesOf(node: MathElement, room: number): MathElement[][] {
  const terms: MathElement[][] = []
  for (const part of factorsOf(node)) {
    const isSign = part.tagName === 'mo' && attribute(part, 'form') !== 'prefix'
    if (terms.length === 0 || (isSign && breaksBefore.test(visibleText(part)))) terms.push([])
    terms.at(-1)?.push(part)
  }
  const widthOfAll = (parts: MathElement[]): number => widthOf(element('mrow', parts))
  const pieces = terms.flatMap((term) =>
    widthOfAll(term) > room ? term.map((part) => [part]) : [term]
  )
  const lines: MathElement[][] = []
  let used = Infinity
  for (const piece of pieces) {
    const width = widthOfAll(piece)
    used += width
    // Punctuation stays with what it follows.
    if (used > room && (width > 1.5 || lines.length === 0)) {
      lines.push([])
      used = width
    }
    lines.at(-1)?.push(...piece)
  }
  return lines
}

/** The parts of a row, and of the rows in it that have no brackets and no look of their own. */
function factorsOf(node: MathElement): MathElement[] {
  const parts = partsOf(node)
  if (!rows.test(node.tagName) || parts.some(isFence)) return [node]
  return parts.flatMap((part) =>
    Object.keys(part.properties).length > 0 ? [part] : factorsOf(part)
  )
}

function broken(node: MathElement, room: number): MathElement {
  const lines = linesOf(node, room)
  if (lines.length < 2) return node
  const table = element(
    'mtable',
    lines.map((line) => element('mtr', [element('mtd', line)]))
  )
  return {...node, children: [{...table, properties: {columnalign: 'left'}}]}
}

function element(tagName: string, children: MathElement[]): MathElement {
  return {type: 'element', tagName, properties: {}, children}
}
