// The markup of tables, both the author's and those that only lay things out.
import {sum} from '@snekdown/model'
import type {Element} from 'xast'
import type {Context} from '../context.ts'
import type {Style} from '../parts/style-list.ts'
import {type Optional, properties, property, w} from '../xml.ts'
import {type Block, blocksToXml} from './blocks.ts'

export interface GridCell {
  blocks: Block[]
  span?: number | undefined
  /** Whether it starts a cell of several rows, or goes on with one. */
  merge?: 'restart' | 'continue' | undefined
  vertical?: 'center' | 'bottom' | undefined
  /** A line below it, in eighths of a point. */
  rule?: number | undefined
}

export interface GridRow {
  cells: GridCell[]
  /** It is repeated on each page. */
  isHead?: boolean
  maySplit?: boolean
}

export interface Grid {
  /** In twips. */
  widths: readonly number[]
  rows: readonly GridRow[]
  /** Without one, it has no lines and no padding. */
  style?: Style
  /** The edge of the page's text to which it floats. */
  float?: 'top' | 'bottom'
}

export function grid({widths, rows, style, float}: Grid, context: Context): Element {
  const length = (name: string, size: number): Element =>
    w(name, {w: Math.round(size), type: 'dxa'})
  const {indent, styleSheet} = context
  const position: Optional<Element> =
    float &&
    w('tblpPr', {
      topFromText: 240,
      bottomFromText: 240,
      vertAnchor: 'margin',
      horzAnchor: 'text',
      tblpXSpec: 'center',
      tblpYSpec: float
    })
  const head = w('tblPr', {}, [
    property('tblStyle', style && styleSheet.idOf(style)),
    position,
    property('tblOverlap', float && 'never'),
    property('bidiVisual', context.rightToLeft || undefined),
    length('tblW', sum(widths)),
    indent > 0 ? length('tblInd', indent) : property('jc', 'center'),
    w('tblLayout', {type: 'fixed'}),
    !style && w('tblCellMar', {}, [length('left', 0), length('right', 0)]),
    w('tblLook', {val: rows[0]?.isHead ? '0620' : '0600'})
  ])
  const columns = widths.map((width) => w('gridCol', {w: Math.round(width)}))
  return w('tbl', {}, [head, w('tblGrid', {}, columns), ...rows.map(row)])

  function row({cells, isHead, maySplit}: GridRow): Element {
    let column = 0
    const written = cells.map(({blocks, span = 1, merge, vertical, rule}) => {
      column += span
      const own = w('tcPr', {}, [
        length('tcW', sum(widths.slice(column - span, column))),
        property('gridSpan', span > 1 && span),
        property('vMerge', merge),
        !!rule && w('tcBorders', {}, [w('bottom', {val: 'single', sz: rule, color: 'auto'})]),
        property('vAlign', vertical)
      ])
      return w('tc', {}, [own, ...blocksToXml(blocks, styleSheet, true)])
    })
    const own = properties('trPr', [
      property('cantSplit', !maySplit),
      property('tblHeader', isHead)
    ])
    return w('tr', {}, [own, ...written])
  }
}
