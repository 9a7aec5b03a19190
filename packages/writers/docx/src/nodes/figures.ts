import {idOf, layoutRows, loneImage, type SnekCaption, type SnekFigure} from '@snekdown/model'
import type {BlockContent} from 'mdast'
import {type BlockHandlers, blocksOf, type Context, inCell, paragraph, runsOf} from '../context.ts'
import {type Block, keepingWithNext} from '../markup/blocks.ts'
import {grid} from '../markup/grid.ts'
import {twips} from '../markup/paragraphs.ts'
import {columnsOf} from '../parts/page.ts'
import {styles} from '../parts/style-list.ts'
import {labelled} from './captions.ts'
import {sideBySide} from './layout.ts'
import {inShape} from './pages.ts'
import {isCramped} from './tables.ts'

export const figures = {
  snekFigure: (node, context) =>
    columnsOf(context.page, context.shape ?? {}) > 1 && isWide(node, context)
      ? inShape({isWide: true}, context, (inner) => placed(node, inner))
      : placed(node, context),

  snekNotes: ({children}, context) => [paragraph(runsOf(children, context), context, styles.notes)]
} satisfies BlockHandlers

/** Rather than shrink, a table takes all columns. */
function isWide({wide, children}: SnekFigure, context: Context): boolean {
  return wide || children.some((child) => child.type === 'table' && isCramped(child, context))
}

/** What floats is a table of one cell, since Word's lists and references look inside tables. */
function placed(node: SnekFigure, context: Context): Block[] {
  const {place = 'here'} = node
  if (place === 'here' || context.nested) return figure(node, context)
  if (place === 'page') return [{type: 'pageBreak'}, ...figure(node, context), {type: 'pageBreak'}]
  const blocks = figure(node, {...context, ...inCell(context.width)})
  return [grid({widths: [context.width], rows: [{cells: [{blocks}]}], float: place}, context)]
}

function figure(node: SnekFigure, outer: Context): Block[] {
  const context = {...outer, nested: true}
  const written: Block[] = []
  let content: BlockContent[] = []
  const flush = (isFollowed: boolean): void => {
    written.push(...contentOf(content, node, {...context, isCaptioned: isFollowed}))
    if (isFollowed) keepingWithNext(written.slice(-1))
    content = []
  }
  for (const [index, child] of node.children.entries()) {
    if (child.type !== 'snekCaption' && child.type !== 'snekNotes') {
      content.push(child)
      continue
    }
    flush(true)
    if (child.type === 'snekNotes') written.push(...blocksOf([child], context))
    else written.push(caption(child, node, index === 0, context))
  }
  flush(false)
  return written
}

function caption(node: SnekCaption, owner: SnekFigure, isAbove: boolean, context: Context): Block {
  const style = isAbove ? styles.captionAbove : styles.captionBelow
  const runs = labelled(node.children, owner, {...context, size: context.styleSheet.sizeOf(style)})
  return paragraph([...context.bookmarks.anchor(idOf(node)), ...runs], context, style)
}

function contentOf(parts: BlockContent[], node: SnekFigure, context: Context): Block[] {
  const write = (part: BlockContent, inner: Context): Block[] => {
    const isPicture = node.kind === 'figure' && (part.type === 'snekDrawing' || loneImage(part))
    return blocksOf([part], inner, isPicture ? {style: styles.figure} : {})
  }
  const rows = layoutRows({...node, children: parts})
  if (!rows?.length) return parts.flatMap((part) => write(part, context))

  // All rows fit on one page, unless that makes the pictures very small.
  const height = (context.height * 0.9) / Math.min(rows.length, 4) - twips(20)
  const keeps = context.isCaptioned && rows.length <= 4
  const writeCell: typeof write = (part, inner) => write(part, {...inner, height, keeps})
  return [sideBySide(rows, context, writeCell, 'bottom')]
}
