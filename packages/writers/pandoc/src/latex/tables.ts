// Makes the text of cells that span others wrap.
import {blocksIn, cellContent, gridOf, type SnekRaw} from '@snekdown/model'
import {columnShares} from '@snekdown/prepare'
import type {Table, TableCell} from 'mdast'
import {lineLength} from '../convert/tables.ts'

const widthMark = /\\spanwidth\[(.*?)\]/g
const unsizedSpan = /\{([lcr])\}\{((?:\\begin\{minipage\}.*\n)?)\\spanwidth\[(.*?)\]/g
const sides = {l: 'raggedright', c: 'centering', r: 'raggedleft'}

/**
 * Where columns wrap, a cell that spans columns is marked with its width. One that spans rows fills
 * only the first, since `\multirow` would print over the rows below.
 */
export function withWrappingSpans(table: Table): Table {
  const widths = columnShares(table, lineLength)
  if (!widths) return table
  const children = gridOf(table).map((cells) => {
    let end = 0
    const changed = cells.map((cell, column): TableCell => {
      if (cell.covered) return {...cell, covered: column < end}
      end = column + (cell.colSpan ?? 1)
      if (!cell.colSpan) return {...cell, rowSpan: undefined}
      const share = widths.slice(column, end).reduce((sum, width) => sum + width)
      const width = `(\\columnwidth - ${2 * widths.length - 2}\\tabcolsep) * \\real{${share.toFixed(3)}} + ${2 * cell.colSpan - 2}\\tabcolsep`
      const mark: SnekRaw = {type: 'snekRaw', format: 'latex', value: `\\spanwidth[${width}]`}
      const blocks = blocksIn(cell)
      const content = blocks ? cellContent([mark, ...blocks]) : [mark, ...cell.children]
      return {...cell, rowSpan: undefined, children: content}
    })
    return {type: 'tableRow' as const, children: changed}
  })
  return {...table, widths, children}
}

/** Pandoc 2 gives `\multicolumn` no width, so it gets the marked one. Pandoc 3 needs no marks. */
export function applySpanWidths(latex: string): string {
  const sized = (_: string, side: keyof typeof sides, start: string, width: string): string =>
    `{>{\\${sides[side]}\\arraybackslash}p{${width}}}{${start}`
  return latex.replace(unsizedSpan, sized).replace(widthMark, '')
}
