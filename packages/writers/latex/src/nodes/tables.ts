// Where a table stands: in a box if it fits on a page, and otherwise across pages.
import type {SnekFigure} from '@snekdown/model'
import type {Table} from 'mdast'
import type {Context, Handlers} from '../context.ts'
import {environment, escapeTex, lines, sizeCommand} from '../syntax.ts'
import {type Grid, gridFor} from '../tables/grid.ts'
import {columnsOf, headOf, rowsOf} from '../tables/rows.ts'
import {acrossColumns, inTwoColumns} from '../two-columns.ts'
import {captionOf, floatOf} from './captions.ts'
import {holdingNotes, withNotesAfter} from './footnotes.ts'

/** The share of a page that a table may fill in one piece. One that does not float leaves a gap. */
const tallest = {floating: 0.85, fixed: 0.4}

export const tables = {
  table(node, context) {
    const grid = gridFor(node, context)
    if (grid.columns.length === 0) return ''
    const limit = inTwoColumns(context) ? tallest.floating : tallest.fixed
    if (!context.boxed && grid.height > limit * context.height) return longTable(node, context)
    return withNotesAfter(context, (inner) => environment('center', tabular(grid, inner)))
  }
} satisfies Handlers

export function captionedTable(figure: SnekFigure, node: Table, outer: Context): string {
  // Rather than shrink, it takes both columns.
  const wide = figure.wide || (inTwoColumns(outer) && gridFor(node, outer).scale < 0.85)
  const context = wide && inTwoColumns(outer) ? outer.within({room: outer.layout.width}) : outer
  const grid = gridFor(node, context)
  if (grid.height > tallest.floating * context.height) return longTable(node, context, figure)
  const [name, option] = floatOf({...figure, wide}, 'table', context)
  return withNotesAfter(context.within({boxed: true, nested: true}), (inner) => {
    const caption = captionOf(figure, inner)
    const table = inner.labels.anchor(node) + tabular(grid, inner)
    return environment(name, lines(['\\centering', caption, table, notesOf(figure, inner)]), option)
  })
}

function notesOf(figure: SnekFigure | undefined, context: Context): string {
  return context.write(figure?.children.filter((child) => child.type === 'snekNotes') ?? [])
}

function tabular(grid: Grid, context: Context): string {
  const rows = lines([headOf(grid, context), rowsOf(grid, context), '\\bottomrule'])
  return scaled(environment('tabular', rows, columnsOf(grid, context)), grid, context)
}

function scaled(source: string, {scale}: Grid, {fontSize}: Context): string {
  if (scale === 1) return source
  const size = `${sizeCommand(fontSize * scale)}\\setlength{\\tabcolsep}{0.5em}`
  return `\\begingroup${size}\n${source}\n\\endgroup`
}

function longTable(node: Table, outer: Context, figure?: SnekFigure): string {
  const {document, layout, preamble} = outer
  const context = inTwoColumns(outer) ? outer.within({room: layout.width}) : outer
  const grid = gridFor(node, context)
  for (const name of ['longtable', 'caption', 'placeins']) preamble.use(name)
  const [firstHead, notes] = holdingNotes(context, (inner) => {
    const caption = figure && captionOf(figure, inner)
    return lines([caption && `${caption}\\\\`, headOf(grid, inner)])
  })
  const continued =
    figure?.label &&
    `\\caption*{${escapeTex(document.label('table'))}~\\thetable{} ${escapeTex(document.label('continued'))}}\\\\`
  // A head that fills the page would leave no room for the rows.
  const head = grid.headHeight < context.height / 3 && headOf(grid, context.within({copy: true}))
  const rows = lines([
    firstHead,
    '\\endfirsthead',
    continued,
    head,
    '\\endhead',
    '\\bottomrule',
    '\\endlastfoot',
    rowsOf(grid, context, notes) || notes
  ])
  const name = figure?.label === undefined ? 'longtable*' : 'longtable'
  const table = scaled(environment(name, rows, columnsOf(grid, context)), grid, context)
  const anchor = figure && context.labels.anchor(node)
  const below = notesOf(figure, context)
  // No figure lands inside it.
  const source = lines(['\\FloatBarrier', anchor, table, below && `{\\centering${below}}`])
  return acrossColumns(source, outer)
}
