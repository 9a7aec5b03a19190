// What handlers make of blocks. A paragraph stays an object, so that its parent can add to it.
import type {Element} from 'xast'
import type {SectionStart} from '../parts/sections.ts'
import {type Style, styles} from '../parts/style-list.ts'
import type {StyleSheet} from '../parts/styles.ts'
import {type Optional, properties, property, w, type Xml} from '../xml.ts'

/** Lengths are in twips, which are twentieths of a point. */
export interface ParagraphFormat {
  keepNext?: boolean | undefined
  keepLines?: boolean | undefined
  breakBefore?: boolean | undefined
  /** The id 0 turns off the numbering of a style. */
  list?: {id: number; level: number} | undefined
  border?: {side: 'left' | 'right' | 'bottom'; color: string; eighths: number} | undefined
  fill?: string | undefined
  tabs?: {side: string; at: number; leader?: string}[] | undefined
  rightToLeft?: boolean | undefined
  before?: number | undefined
  after?: number | undefined
  /** In lines. */
  lineSpacing?: number | undefined
  /** Where lines start. In text from right to left, `left` is the right side. */
  indent?: number | undefined
  endIndent?: number | undefined
  hanging?: number | undefined
  align?: 'left' | 'center' | 'right' | 'both' | undefined
  /** From 0. The level 9 is body text. */
  outline?: number | undefined
}

export interface Paragraph extends ParagraphFormat {
  type: 'paragraph'
  style: Style
  runs: Xml[]
  /** The `w:sectPr` of a section that ends with it. */
  section?: Element
}

/** XML is a table, a bookmark or what the author has typed. */
export type Block = Paragraph | SectionStart | {type: 'pageBreak'} | Xml

export const twips = (points: number): number => Math.round(points * 20)

export function paragraphProperties(
  format: ParagraphFormat & {section?: Element},
  style?: string
): Optional<Element> {
  const {list, border, fill, tabs, before, after, lineSpacing, indent, endIndent, hanging} = format
  const line = lineSpacing && Math.round(lineSpacing * 240)
  const bidi = format.rightToLeft === false ? 0 : format.rightToLeft
  return properties('pPr', [
    property('pStyle', style),
    property('keepNext', format.keepNext),
    property('keepLines', format.keepLines),
    property('pageBreakBefore', format.breakBefore),
    list && w('numPr', {}, [property('ilvl', list.level), property('numId', list.id)]),
    border &&
      w('pBdr', {}, [
        w(border.side, {val: 'single', sz: border.eighths, space: 8, color: border.color})
      ]),
    !!fill && w('shd', {val: 'clear', color: 'auto', fill}),
    tabs &&
      w(
        'tabs',
        {},
        tabs.map(({side, at, leader}) => w('tab', {val: side, leader, pos: at}))
      ),
    property('bidi', bidi),
    (before ?? after ?? line) !== undefined &&
      w('spacing', {before, after, line, lineRule: !!line && 'auto'}),
    (indent ?? endIndent ?? hanging) !== undefined &&
      w('ind', {left: indent, right: endIndent, hanging}),
    property('jc', format.align),
    property('outlineLvl', format.outline),
    format.section
  ])
}

export function isTable(block: Block | undefined): boolean {
  return block?.type === 'element' && block.name === 'w:tbl'
}

/** A paragraph that takes almost no room, where Word needs one. */
export function spacer(): Paragraph {
  return {type: 'paragraph', style: styles.spacer, runs: []}
}

const spaceAfterTable = twips(10)

/** With `mustEnd`, it is the content of a cell or a note, which ends with a paragraph. */
export function blocksToXml(blocks: readonly Block[], sheet: StyleSheet, mustEnd = false): Xml[] {
  const written: Xml[] = []
  const add = (paragraph: Paragraph): void => {
    const own = paragraphProperties(paragraph, sheet.idOf(paragraph.style))
    written.push(w('p', {}, [own, ...paragraph.runs]))
  }
  let previous: Block | undefined
  for (const block of blocks) {
    if (block.type === 'paragraph') {
      const isClose = isTable(previous) && (block.style.before ?? 0) < spaceAfterTable
      add(
        isClose && block.style.follows !== 'closely' ? {before: spaceAfterTable, ...block} : block
      )
    } else if (block.type === 'pageBreak') {
      add({...spacer(), breakBefore: true, keepNext: true})
    } else if (block.type !== 'section') {
      // Word joins tables that touch.
      if (isTable(block) && isTable(previous)) add({...spacer(), after: twips(4)})
      written.push(block)
    }
    if (block.type !== 'element' || isTable(block)) previous = block
  }
  if (mustEnd && previous?.type !== 'paragraph') add(spacer())
  return written
}

/** Put bookmarks before blocks: in the first paragraph, if they start with one. */
export function anchored(marks: readonly Xml[], blocks: Block[]): Block[] {
  if (marks.length === 0) return blocks
  const at = Math.max(
    blocks.findIndex(({type}) => type !== 'section'),
    0
  )
  const first = blocks[at]
  if (first?.type !== 'paragraph') return blocks.toSpliced(at, 0, ...marks)
  first.runs.unshift(...marks)
  return blocks
}

export function keepingWithNext(blocks: Block[]): Block[] {
  for (const block of blocks) if (block.type === 'paragraph') block.keepNext = true
  return blocks
}
