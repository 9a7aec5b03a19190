// What handlers make of blocks. A paragraph stays an object, so that its parent can add to it.
import type {Element} from 'xast'
import type {SectionStart} from '../parts/layout.ts'
import {type Style, styles} from '../parts/style-list.ts'
import type {StyleSheet} from '../parts/styles.ts'
import {w, type Xml} from '../xml.ts'
import {type ParagraphFormat, paragraphProperties, twips} from './paragraphs.ts'

export interface Paragraph extends ParagraphFormat {
  type: 'paragraph'
  style: Style
  runs: Xml[]
  /** The `w:sectPr` of a section that ends with it. */
  section?: Element
}

/** XML is a table, a bookmark or what the author has typed. */
export type Block = Paragraph | SectionStart | {type: 'pageBreak'} | Xml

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
