import type {Section, Site} from '@snekdown/core'
import type {Definitions, NodeHandlers, NodeType} from '@snekdown/model'
import type {CodeToken, PreparedDocument} from '@snekdown/prepare'
import type {Code, Nodes, RootContent} from 'mdast'
import type {Bookmarks} from './bookmarks.ts'
import type {Block, Paragraph} from './markup/blocks.ts'
import type {ParagraphFormat} from './markup/paragraphs.ts'
import type {Revision} from './markup/revisions.ts'
import {type RunFormat, textRuns} from './markup/runs.ts'
import type {Footnotes} from './parts/footnotes.ts'
import type {Numbering} from './parts/numbering.ts'
import type {Package, Relationships} from './parts/package.ts'
import type {Page, Shape} from './parts/page.ts'
import type {Review} from './parts/review.ts'
import type {Style} from './parts/style-list.ts'
import type {StyleSheet} from './parts/styles.ts'
import type {Sequences} from './sequences.ts'
import type {Xml} from './xml.ts'

/** What the nodes around a node decide for it. Lengths are in twips. */
export interface Scope {
  /** Of paragraphs of text. */
  style: Style
  format: RunFormat
  /** The size of text in points, from which relative sizes count. */
  size: number
  align?: ParagraphFormat['align']
  /** Whether paragraphs run from right to left. */
  rightToLeft: boolean
  /** The room between the margins of the page, the column or the cell. */
  width: number
  height: number
  indent: number
  /** How many lists are around it. */
  listDepth: number
  /** In a block that cannot hold the start of a section. */
  nested?: boolean
  /** It repeats text from elsewhere, so it has no notes, links, fields or bookmarks. */
  copy?: boolean
  linked?: boolean
  /** The tracked change that it is part of. */
  revision?: Revision
  /** In a figure or a table that stays on one page. */
  keeps?: boolean
  /** A caption or notes follow it, and stay on its page. */
  isCaptioned?: boolean
  /** The formula with which the proof around it ends. */
  proofEnd?: RootContent | undefined
  /** Whether it stands on turned pages, or across all columns. */
  shape?: Shape
  /** Those of the part that it is written to. */
  relationships: Relationships
  site: Site | undefined
}

/** What all nodes of a document share. */
export interface Shared extends Definitions {
  document: PreparedDocument
  /** By the id of their heading. */
  sections: ReadonlyMap<string | undefined, Section>
  /** The node before which pages have roman numbers. */
  mainStart: Nodes | undefined
  tokensOf(node: Code): CodeToken[]
  page: Page
  files: Package
  styleSheet: StyleSheet
  numbering: Numbering
  bookmarks: Bookmarks
  sequences: Sequences
  notes: Footnotes
  review: Review
  /** Where raw XML was typed. */
  rawSites: (Site | undefined)[]
}

export interface Context extends Scope, Shared {
  write: {
    blocks(nodes: readonly RootContent[], context: Context): Block[]
    runs(nodes: readonly RootContent[], context: Context): Xml[]
  }
}

export type BlockHandlers<Needed extends NodeType = never> = NodeHandlers<Context, Block[], Needed>
export type InlineHandlers<Needed extends NodeType = never> = NodeHandlers<Context, Xml[], Needed>

export function blocksOf(
  nodes: readonly RootContent[],
  context: Context,
  inner?: Partial<Scope>
): Block[] {
  return context.write.blocks(nodes, inner ? {...context, ...inner} : context)
}

export function runsOf(
  nodes: readonly RootContent[],
  context: Context,
  inner?: Partial<Scope>
): Xml[] {
  return context.write.runs(nodes, inner ? {...context, ...inner} : context)
}

export function formatted(context: Context, format: RunFormat): Context {
  return {...context, format: {...context.format, ...format}}
}

export function words(value: string, {format}: Context): Xml[] {
  return textRuns(value, format)
}

/** The scope of content whose paragraphs take a style, and with it that style's indent. */
export function inStyle(style: Style, context: Context): Context {
  const indent = indented(context, style.indent ?? 0)
  return {
    ...context,
    style,
    indent,
    size: style.scale ? context.styleSheet.sizeOf(style) : context.size,
    nested: true
  }
}

/** However deep the nesting, a third of the line is left for text. */
export function indented({indent, width}: Scope, by: number): number {
  return Math.min(indent + by, Math.round((width * 2) / 3))
}

/** The scope of a cell's content. */
export function inCell(width: number): Partial<Scope> {
  return {width, indent: 0, listDepth: 0, nested: true}
}

/** A paragraph at the scope's indent, which it states only if its style has another. */
export function paragraph(runs: Xml[], context: Context, style = context.style): Paragraph {
  const own = style.indent ?? 0
  const indent = style === context.style ? context.indent : context.indent + own
  return {
    type: 'paragraph',
    style,
    runs,
    keepNext: context.keeps || undefined,
    indent: indent === own ? undefined : indent,
    align: style === context.style ? context.align : undefined,
    rightToLeft: context.rightToLeft || (context.document.direction === 'rtl' ? false : undefined),
    ...turnedBar(style, context)
  }
}

/** The bar of a quote stands where its lines start. Its style has it for the document's direction. */
function turnedBar({border}: Style, {rightToLeft, document}: Context): ParagraphFormat | false {
  if (border?.side !== 'left' || rightToLeft === (document.direction === 'rtl')) return false
  return rightToLeft
    ? {border: {...border, side: 'right'}, noBorder: 'left'}
    : {border, noBorder: 'right'}
}

/** Put text at the start of the first paragraph, or in a new one if the blocks start otherwise. */
export function startingWith(runs: Xml[], blocks: Block[], context: Context): Block[] {
  const [first] = blocks
  if (first?.type !== 'paragraph' || first.list || first.style.follows === 'apart')
    return [{...paragraph(runs, context), keepNext: blocks.length > 0}, ...blocks]
  first.runs.unshift(...runs)
  return blocks
}
