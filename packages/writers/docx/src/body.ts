import {siteOf} from '@snekdown/core'
import {
  type BlockType,
  handlerFor,
  type InlineType,
  idOf,
  isParent,
  mergeText
} from '@snekdown/model'
import type {RootContent} from 'mdast'
import {type BlockHandlers, type Context, type InlineHandlers, paragraph, words} from './context.ts'
import {anchored, type Block} from './markup/blocks.ts'
import {blocks} from './nodes/blocks.ts'
import {code} from './nodes/code.ts'
import {figures} from './nodes/figures.ts'
import {footnoteReference} from './nodes/footnotes.ts'
import {heading} from './nodes/headings.ts'
import {images, snekDrawing} from './nodes/images.ts'
import {inline} from './nodes/inline.ts'
import {links} from './nodes/links.ts'
import {listings, snekIndexMark} from './nodes/listings.ts'
import {lists} from './nodes/lists.ts'
import {snekEquation, snekFormula} from './nodes/math.ts'
import {pages} from './nodes/pages.ts'
import {snekRaw} from './nodes/raw.ts'
import {changedBlocks, changedText} from './nodes/review.ts'
import {table} from './nodes/tables.ts'
import {snekTitlePage} from './nodes/title-page.ts'
import {styles} from './parts/style-list.ts'
import type {Xml} from './xml.ts'

const blockHandlers: BlockHandlers<Exclude<BlockType, 'html'>> = {
  ...blocks,
  ...changedBlocks,
  ...figures,
  ...listings,
  ...lists,
  ...pages,
  code,
  heading,
  snekDrawing,
  snekEquation,
  snekRaw,
  snekTitlePage,
  table
}

const inlineHandlers: InlineHandlers<Exclude<InlineType, 'html'>> = {
  ...changedText,
  ...images,
  ...inline,
  ...links,
  footnoteReference,
  snekFormula,
  snekIndexMark,
  snekRaw
}

export const write: Context['write'] = {
  blocks(nodes, outer) {
    let isAfterText = false
    return nodes.flatMap((node) => {
      const site = siteOf(node)
      const context = site ? {...outer, site} : outer
      const written = (handlerFor(blockHandlers, node) ?? contentAsBlocks)(node, context)
      const [first] = written
      if (first?.type === 'paragraph' && first.style === styles.body && !isAfterText)
        first.style = styles.first
      if (first) isAfterText = node.type === 'paragraph'
      // A handler that has a better place for the bookmark has put it there.
      return anchored(context.bookmarks.anchor(idOf(node)), written)
    })
  },

  runs: (nodes, context) =>
    mergeText(nodes).flatMap((node) => {
      const written = (handlerFor(inlineHandlers, node) ?? contentAsRuns)(node, context)
      const id = context.copy ? undefined : idOf(node)
      return id ? [...context.bookmarks.anchor(id), ...written] : written
    })
}

function isInline({type}: RootContent): boolean {
  return type in inlineHandlers && !(type in blockHandlers)
}

/** Text among blocks, or a part of a node that its parent does not write. */
function contentAsBlocks(node: RootContent, context: Context): Block[] {
  const isText = isInline(node) || (isParent(node) && node.children.some(isInline))
  if (!isText) return isParent(node) ? write.blocks(node.children, context) : []
  const runs = write.runs([node], context)
  return runs.length > 0 ? [paragraph(runs, context)] : []
}

/** A block where only text can stand, as in a note within a note. */
function contentAsRuns(node: RootContent, context: Context): Xml[] {
  if (node.type === 'code') return write.runs([{type: 'inlineCode', value: node.value}], context)
  if (!isParent(node) || node.type === 'footnoteDefinition') return []
  if (node.children.some(isInline)) return write.runs(node.children, context)
  return node.children.flatMap((child, index) => [
    ...words(index > 0 ? ' ' : '', context),
    ...write.runs([child], context)
  ])
}
