// Which tables run on or float, and where that leaves the figures near them. Typst knows a table's
// height only when it gets there, which is too late for a figure before it, so this estimates.
import {eachNode, isParent, plainText, sum} from '@snekdown/model'
import type {Sheet} from '@snekdown/prepare'
import type {RootContent, Table, TableRow} from 'mdast'

/** The space around a block takes about as much room as this many characters. */
export const blockSpacing = 60
/** In units of the font's size. */
const heights = {line: 1.15, rowPadding: 0.42, image: 12, figureSpacing: 2}
/**
 * In pages. A tall table that moved to the next page would leave a large gap. Between `long` and
 * `most` it may fit on a page or run on, and Typst floats it only if it fits.
 */
const sizes = {tall: 0.35, long: 0.92, most: 1.3}
const holders = new Set([
  'snekFigure',
  'snekCallout',
  'snekStatement',
  'blockquote',
  'list',
  'listItem'
])

export interface TablePlan {
  /** The blocks with a table that may run on. */
  long: Set<RootContent>
  /** The tall tables that fit on a page, and those soon after, which must not overtake them. */
  floating: Set<RootContent>
  /** The only place where each of these figures cannot land inside a long table. */
  safePlaces: Map<RootContent, 'here' | 'bottom'>
}

export function planTables(
  nodes: readonly RootContent[],
  sheet: Sheet,
  fontSize: number
): TablePlan {
  const blocks = withoutGroups(nodes)
  const plan: TablePlan = {long: new Set(), floating: new Set(), safePlaces: new Map()}
  const tall = new Set<RootContent>()
  for (const block of blocks) {
    const pages = (heightOf(block, sheet) * fontSize) / textHeight(sheet)
    if (pages > sizes.long) plan.long.add(block)
    if (pages > sizes.tall && pages < sizes.most && isNumberedTable(block)) tall.add(block)
  }

  for (const block of [...tall, ...figuresAfter(blocks, tall, sheet.capacity)]) {
    if (isNumberedTable(block) && (tall.has(block) || !plan.long.has(block)))
      plan.floating.add(block)
  }
  // A heading would be left without the table that is all of its text.
  for (const [index, block] of blocks.entries()) {
    if (plan.floating.has(block) && blocks[index - 1]?.type === 'heading')
      plan.safePlaces.set(block, 'here')
  }
  // A float at the head of the page where a table ends, or at the foot of the page where it starts,
  // would stand inside it. One that finds no room moves on by a page.
  for (const figure of figuresAfter(blocks, plan.long, 1.2 * sheet.capacity)) {
    if (!plan.safePlaces.has(figure)) plan.safePlaces.set(figure, 'bottom')
  }
  for (const figure of figuresAfter(blocks.toReversed(), plan.long, 2 * sheet.capacity)) {
    plan.safePlaces.set(figure, 'here')
  }
  return plan
}

/** Whether a table is sure to be taller than a page, so that Typst need not measure it. */
export function isLong({children}: Table, sheet: Sheet): boolean {
  const smallestRow = 6
  return children.length * smallestRow > textHeight(sheet)
}

function isNumberedTable(node: RootContent): boolean {
  return node.type === 'snekFigure' && node.kind === 'table' && node.number !== undefined
}

/** The figures and tables that follow one of `starts` by less than so many characters of text. */
function figuresAfter(
  blocks: readonly RootContent[],
  starts: ReadonlySet<RootContent>,
  distance: number
): RootContent[] {
  let left = 0
  return blocks.filter((block) => {
    const isNear = left > 0 && block.type === 'snekFigure'
    if (starts.has(block)) left = distance
    else if (left > 0 && !isNear) left -= plainText(block).length + blockSpacing
    return isNear
  })
}

function withoutGroups(nodes: readonly RootContent[]): RootContent[] {
  return nodes.flatMap((node) => (node.type === 'snekGroup' ? withoutGroups(node.children) : node))
}

/** Of the tables in a block, with their captions and notes. */
function heightOf(node: RootContent, sheet: Sheet): number {
  if (node.type === 'table') return sum(node.children.map((row) => rowHeight(row, sheet)))
  if (!holders.has(node.type) || !isParent(node)) return 0
  const isTable = node.type === 'snekFigure' && node.kind === 'table'
  const heightOfPart = (part: RootContent): number =>
    heightOf(part, sheet) ||
    (isTable
      ? Math.ceil(plainText(part).length / sheet.columns) * heights.line + heights.figureSpacing
      : 0)
  return sum(node.children.map(heightOfPart))
}

/** A row is as tall as its fullest cell, which has more than its share of the text. */
function rowHeight({children}: TableRow, sheet: Sheet): number {
  const length = sum(children.map((cell) => plainText(cell).length + 2))
  const ownHeights = children.map((cell) => {
    let height = 0
    eachNode(cell, ({type}) => {
      if (type === 'image' || type === 'imageReference') height += heights.image
      if (type === 'break' || type === 'paragraph') height += heights.line
    })
    return height
  })
  const lines = 1 + Math.floor((1.3 * length) / sheet.columns)
  return heights.rowPadding + lines * heights.line + Math.max(0, ...ownHeights)
}

/** In points. */
function textHeight({height, margin}: Sheet): number {
  return 72 * (height - margin.top - margin.bottom)
}
