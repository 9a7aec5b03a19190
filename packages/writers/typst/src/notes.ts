// Typst moves a line to the next page if its footnote cannot start on this one. By itself, it
// leaves a note and its mark on different pages in three cases, which this plan prevents:
// - The note fits, but leaves no room for the lines that must stay with the mark's line.
// - The mark is not the first of its line.
// - The mark is inside a list, a table or another block that may break across pages.
import {eachNode, isParent, loneImage, plainText} from '@snekdown/model'
import type {Sheet} from '@snekdown/prepare'
import type {FootnoteDefinition, FootnoteReference, Nodes, RootContent} from 'mdast'

export interface NotePlan {
  /** How many lines must still be free once a note is set. If they are not, its mark moves on. */
  rooms: Map<Nodes, number>
  /** Blocks that stay on one page, and so move on as a whole. */
  unbroken: Set<Nodes>
  /** Lists that are too long for that, and whose items are set one by one. */
  split: Set<Nodes>
}

interface Mark {
  node: FootnoteReference
  /** How many characters of its block stand before it. */
  offset: number
  /** The height of its note. */
  lines: number
}

/** What must fit below a heading, and below a line that may be held to the next ones. */
const spareLines = {heading: 5, line: 2}
/** The share of a page that may be left empty to keep something whole. */
const largestGap = 0.4
/** A list of up to this many lines stays whole. */
const shortList = 8
const mostNeighbours = 12
/** The blocks that take at least a line, however little text they have. */
const rows = new Set(['paragraph', 'tableRow', 'snekEquation', 'snekCaption', 'snekNotes'])

export function planNotes(
  blocks: readonly RootContent[],
  definitions: ReadonlyMap<string, FootnoteDefinition>,
  {columns, capacity}: Sheet
): NotePlan {
  const plan: NotePlan = {rooms: new Map(), unbroken: new Set(), split: new Set()}
  const mostLines = (capacity / columns) * largestGap
  const seen = new Set<FootnoteDefinition>()
  if (definitions.size > 0) blocks.forEach(planBlock)
  return plan

  function planBlock(block: RootContent): void {
    if (block.type === 'snekGroup') block.children.forEach(planBlock)
    else if (block.type === 'paragraph') planParagraph(block)
    else if (block.type === 'heading') keepFree(marksIn(block), spareLines.heading)
    else if (block.type === 'list' && linesOf(block) > shortList) {
      block.children.forEach(planBlock)
      if (block.children.some((item) => plan.unbroken.has(item))) plan.split.add(block)
    } else if (block.type !== 'footnoteDefinition') {
      const marks = marksIn(block)
      if (marks.length === 0 || linesOf(block) > mostLines) return
      plan.unbroken.add(block)
      keepFree(marks, 0)
    }
  }

  /** The first line of a paragraph is held to the second, and the last but one to the last. */
  function planParagraph(paragraph: Extract<RootContent, {type: 'paragraph'}>): void {
    const marks = marksIn(paragraph)
    if (marks.length === 0) return
    const {length} = plainText(paragraph)
    const isDivided = paragraph.children.some((node) => node.type === 'snekFormula' && node.display)
    const line = 1.25 * columns
    const isHeld = ({offset}: Mark): boolean =>
      length - offset > 1 && (isDivided || offset < line || length - offset < 2 * line)

    for (const [index, {offset}] of marks.entries()) {
      const within = (distance: number): Mark[] =>
        marks.slice(index, index + mostNeighbours).filter((mark) => mark.offset < offset + distance)
      // A second mark on this line asks for room for the marks after it, and cannot move either.
      const sameLine = within(line)
      const reach = (sameLine.at(-1)?.offset ?? offset) - offset + line
      keepFree(within(reach), sameLine.some(isHeld) ? spareLines.line : 0)
    }
  }

  /** Only the first of the marks can move them all, so it asks for room for the others' notes. */
  function keepFree([first, ...others]: Mark[], spare: number): void {
    const room = others.reduce((sum, {lines}) => sum + lines, spare)
    if (first && room > 0 && first.lines <= mostLines) {
      plan.rooms.set(first.node, Math.min(room, mostLines))
    }
  }

  function marksIn(block: Nodes): Mark[] {
    const marks: Mark[] = []
    let offset = 0
    eachNode(block, (node) => {
      const note =
        node.type === 'footnoteReference' && definitions.get(node.identifier.toUpperCase())
      if (note && !seen.has(note)) {
        seen.add(note)
        marks.push({node, offset, lines: linesOf(note)})
      } else if (!isParent(node)) offset += plainText(node).length
    })
    return marks
  }

  /** An estimate, on the high side. */
  function linesOf(node: Nodes): number {
    if (node.type === 'code') return node.value.split('\n').length + 2
    if (loneImage(node) || node.type === 'snekDrawing') return mostLines
    if (rows.has(node.type)) return Math.ceil(plainText(node).length / columns) + 0.5
    return isParent(node) ? node.children.reduce((sum, child) => sum + linesOf(child), 0) : 0
  }
}
