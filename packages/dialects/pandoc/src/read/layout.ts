// Blocks side by side: Quarto's `layout`, its `.grid`, and Pandoc's `.columns`.
import {readLayout} from '@snekdown/core'
import type {SnekGroup} from '@snekdown/model'
import type {BlockContent} from 'mdast'
import type {Attributes} from '../attributes.ts'

/** The classes and keys that are read here. A theme of ours has no rules for them. */
export const layoutKeys = ['layout', 'layout-ncol', 'layout-nrow', 'columns', 'grid']

const gridColumns = 12

/** The children of a div, and their layout if it has one. */
export function laidOut(
  {classes, values}: Attributes,
  children: BlockContent[]
): Pick<SnekGroup, 'children' | 'layout'> {
  const cells = underHeadings(children.flatMap(separateImages))
  const layout = readLayout(values, cells.length)
  if (layout) return {layout, children: cells}
  if (!classes.includes('columns') && !classes.includes('grid')) return {children}

  const rows: number[][] = []
  let room = 0
  for (const block of children) {
    const width = widthOf(block, children) ?? 100
    if (width > room + 5) {
      rows.push([])
      room = 100
    }
    rows.at(-1)?.push(width)
    room -= width
  }
  return rows.some(({length}) => length > 1) ? {layout: rows, children} : {children}
}

/** A column's width in percent. Nothing for a block that is no column. */
function widthOf(block: BlockContent, siblings: BlockContent[]): number | undefined {
  const {className, dataWidth} = block.data?.hProperties ?? {}
  const classes = [className].flat().join(' ')
  const span = Array.from(classes.matchAll(/\bg-col-(?:\w+-)?([1-9]\d?)\b/g)).at(-1)?.[1]
  if (span) return (100 * Number(span)) / gridColumns
  if (!/(?:^| )column(?: |$)/.test(classes)) return undefined
  const percent = Number(/^([\d.]+)%$/.exec(String(dataWidth))?.[1])
  return percent || 100 / siblings.length
}

/** As in Quarto, a heading shares its cell with the block under it. */
function underHeadings(blocks: BlockContent[]): BlockContent[] {
  const cells: BlockContent[] = []
  for (const block of blocks) {
    const last = cells.at(-1)
    if (last?.type === 'heading') cells.splice(-1, 1, {type: 'snekGroup', children: [last, block]})
    else cells.push(block)
  }
  return cells
}

/** Images that share a paragraph in a figure or a layout are its parts all the same. */
export function separateImages(block: BlockContent): BlockContent[] {
  if (block.type !== 'paragraph') return [block]
  const shown = block.children.filter((node) => node.type !== 'text' || node.value.trim() !== '')
  if (shown.length < 2 || shown.some(({type}) => type !== 'image')) return [block]
  return shown.map((image) => ({type: 'paragraph', children: [image], position: image.position}))
}
