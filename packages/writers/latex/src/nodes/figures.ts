import {layoutRows, loneImage, type SnekFigure, sum} from '@snekdown/model'
import type {RootContent} from 'mdast'
import type {Context, Handlers} from '../context.ts'
import {heightOf, holds} from '../measure.ts'
import {environment, lines, paragraphs, rounded} from '../syntax.ts'
import {captionIn, captionOf, floatOf} from './captions.ts'
import {withNotesAfter} from './footnotes.ts'
import {captionedTable} from './tables.ts'

/** The share of a line that figures side by side have together. */
const sideBySide = 0.96

export const figures = {
  snekFigure(node, context) {
    const {counters, figure: outer, layout} = context
    const type = counters.captionType(node.kind)
    const [first, ...rest] = partsOf(node)
    const inner =
      node.wide && !context.nested
        ? context.within({room: Math.max(layout.width, context.room)})
        : context
    const write = (): string =>
      node.kind === 'table' && first?.type === 'table' && rest.length === 0 && !context.nested
        ? captionedTable(node, first, inner)
        : figure(node, type, inner)
    // Its caption may come before that of the figure around it, which has the lower number.
    if (outer && node.number !== undefined) return counters.overridden(type, node.number, write)
    return counters.numbered(type, node.number, write)
  }
} satisfies Handlers

function partsOf({children}: SnekFigure): RootContent[] {
  return children.filter(({type}) => type !== 'snekCaption' && type !== 'snekNotes')
}

function figure(node: SnekFigure, type: string, context: Context): string {
  const fits = heightOfFigure(node, context) < context.height
  // Any other content may be longer than it looks, and a float cannot run on to another page.
  const isWhole = node.place !== undefined || node.wide || holdsOnlyPictures(node)
  if (context.nested || !fits || !isWhole || holds(node, isPage)) {
    context.preamble.define('inplace')
    return environment('inplace', captioned(node, type, context), `{${type}}`)
  }
  const [name, option] = floatOf(node, type, context)
  return withNotesAfter(context, (inner) =>
    environment(name, captioned(node, type, inner.within({boxed: true})), option)
  )
}

const isPage = ({type}: {type: string}): boolean => type === 'snekIncludedPages'

function holdsOnlyPictures(node: RootContent): boolean {
  if (node.type === 'snekFigure') return partsOf(node).every(holdsOnlyPictures)
  return node.type === 'snekDrawing' || loneImage(node) !== undefined
}

type Cell = {block: RootContent; share: number}

function rowsOf(node: SnekFigure): Cell[][] {
  return layoutRows(node) ?? partsOf(node).map((block) => [{block, share: 1}])
}

function narrowed({share}: Cell, context: Context): Context {
  return context.within({room: context.room * (share < 1 ? share * sideBySide : 1)})
}

function widthOf({share}: Cell): string {
  return `{${share < 1 ? rounded(share * sideBySide) : ''}\\linewidth}`
}

function heightOfFigure(node: SnekFigure, context: Context): number {
  const heightOfCell = (cell: Cell): number => heightOf(cell.block, narrowed(cell, context))
  const rows = rowsOf(node).map((row) => Math.max(...row.map(heightOfCell)))
  const texts = node.children.filter((child) => !partsOf(node).includes(child))
  return sum([...rows, ...texts.map((text) => heightOf(text, context))])
}

function captioned(node: SnekFigure, type: string, outer: Context, isSub = false): string {
  const context = outer.within({nested: true, figure: node})
  const isAbove = node.children[0] === captionIn(node)
  const caption = (): string => withNotesAfter(context, (inner) => captionOf(node, inner))
  const above = isAbove && caption().replace(/.+/s, '$&\\nopagebreak')
  const content = contentOf(node, isSub ? undefined : type, context)
  // In a float, nothing can part a caption from its content.
  const below = !isAbove && caption().replace(/^(?=.)/, context.boxed ? '' : '\n\\nopagebreak')
  const notes = context.write(node.children.filter((child) => child.type === 'snekNotes'))
  return lines([node.kind === 'figure' && '\\centering', above, content, below, notes])
}

/** Without a `type`, its parts cannot be subfigures. */
function contentOf(node: SnekFigure, type: string | undefined, context: Context): string {
  const isSub = (part: RootContent): part is SnekFigure =>
    part.type === 'snekFigure' &&
    part.kind === node.kind &&
    type !== undefined &&
    node.number !== undefined &&
    part.number?.startsWith(node.number) !== false
  if (!layoutRows(node) && !partsOf(node).some(isSub)) return context.write(partsOf(node))

  const box = (cell: Cell, outer: Context): string => {
    const [part, inner, width] = [cell.block, narrowed(cell, outer), `[b]${widthOf(cell)}`]
    if (!isSub(part)) return environment('minipage', `\\centering\n${inner.write([part])}`, width)
    inner.preamble.use('subcaption')
    if (type !== 'figure' && type !== 'table')
      inner.preamble.add(`\\DeclareCaptionSubType{${type}}`)
    const content = captioned(part, type ?? '', inner, true)
    return environment(`sub${type}`, inner.labels.anchor(part) + content, width)
  }
  const boxed = context.within({boxed: true})
  const rows = rowsOf(node).map((row) =>
    withNotesAfter(boxed, (inner) => row.map((cell) => box(cell, inner)).join('\\hfill\n'))
  )
  return paragraphs(rows.map((row, index) => (index > 0 ? `\\medskip\n${row}` : row)))
}

/** The columns of a group, which line up at their tops. */
export function columns(rows: Cell[][], context: Context): string {
  const box = (cell: Cell, inner: Context): string => {
    const content = narrowed(cell, inner).write([cell.block], {nested: true})
    return environment('minipage', `\\vspace{0pt}\n${content}`, `[t]${widthOf(cell)}`)
  }
  const written = rows.map((row) =>
    withNotesAfter(
      context.within({boxed: true}),
      (inner) => `\\noindent${row.map((cell) => box(cell, inner)).join('\\hfill\n')}`
    )
  )
  return paragraphs(written)
}
