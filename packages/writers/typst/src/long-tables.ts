// Tables that run on to another page, and the figures near them.
import {plainText} from '@snekdown/model'
import type {Sheet} from '@snekdown/prepare'
import type {RootContent, Table} from 'mdast'

/** The height of a row of one line, in inches at 11 points. */
const rowHeight = 0.24
/** The space around a block takes about as much room as this many characters. */
export const blockSpacing = 60

/** Whether a table is sure to be taller than a page, so that Typst need not measure it. */
export function isLong({children}: Table, sheet: Sheet): boolean {
  return children.length * rowHeight > 4 * textHeight(sheet)
}

/**
 * A float at the foot of the page where a table starts, or at the head of the page where it ends,
 * would stand inside it. This gives the places that are left to the blocks near such a table.
 */
export function placesNearLongTables(
  nodes: readonly RootContent[],
  sheet: Sheet
): Map<RootContent, 'here' | 'bottom'> {
  const blocks = withoutGroups(nodes)
  const places = new Map<RootContent, 'here' | 'bottom'>()
  const long = new Set(blocks.filter((block) => pagesOf(block, sheet) > 0.75))
  if (long.size === 0) return places

  const mark = (order: RootContent[], place: 'here' | 'bottom', pages: number): void => {
    let left = 0
    for (const block of order) {
      if (left > 0 && block.type === 'snekFigure') places.set(block, place)
      if (long.has(block)) left = pages * sheet.capacity
      else if (left > 0 && block.type !== 'snekFigure')
        left -= plainText(block).length + blockSpacing
    }
  }
  mark(blocks, 'bottom', 1.2)
  // A float that finds no room moves on by a page.
  mark(blocks.toReversed(), 'here', 2)
  return places
}

function withoutGroups(nodes: readonly RootContent[]): RootContent[] {
  return nodes.flatMap((node) => (node.type === 'snekGroup' ? withoutGroups(node.children) : node))
}

/** About how many pages the tables in a block fill. */
function pagesOf(node: RootContent, sheet: Sheet): number {
  if (node.type === 'table') {
    const lines = node.children.map(({children}) => {
      const length = children.reduce((sum, cell) => sum + plainText(cell).length + 2, 0)
      return 1 + Math.floor((1.3 * length) / sheet.columns)
    })
    const height = lines.reduce((sum, count) => sum + rowHeight * (0.25 + 0.75 * count), 0)
    return height / textHeight(sheet)
  }
  if (!holders.has(node.type) || !('children' in node)) return 0
  return (node.children ?? []).reduce((sum, child) => sum + pagesOf(child, sheet), 0)
}

const holders = new Set([
  'snekFigure',
  'snekGroup',
  'snekCallout',
  'snekStatement',
  'blockquote',
  'list',
  'listItem'
])

function textHeight({height, margin}: Sheet): number {
  return height - margin.top - margin.bottom
}
