import {
  columnShares,
  columnSizes,
  measurable,
  type PreparedDocument,
  pointsOf
} from '@snekdown/prepare'
import type {Table} from 'mdast'

/** About how many characters fit across a page. */
export const lineLength = 72
/** The width and height of a page's text, in points. It fits both A4 and Letter. */
export const textArea = {width: 420, height: 560}

/** Each column's share of the line. Those of a narrow table add up to less than 1. */
export function sharesOf(table: Table, {imageOf}: PreparedDocument): number[] {
  const measured = measurable(table, (node) => {
    const given = node.type === 'snekDrawing' ? 0 : pointsOf(node.width, textArea.width)
    const points = given || (imageOf(node)?.size?.width ?? 0) * 0.75
    return Math.min(points / textArea.width, 1) * lineLength
  })
  return (
    columnShares(measured, lineLength) ??
    columnSizes(measured).map(({most}) => (Math.max(most, 1) + 2) / lineLength)
  )
}
