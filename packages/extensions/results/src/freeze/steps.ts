import type {Run, Source} from '@snekdown/core'
import {type Cell, cellsIn} from '../cells/cell.ts'
import {type Block, inlineCode} from '../cells/scan.ts'

/** Code in a line of prose, whose value stands in its place. */
export interface Inline {
  start: number
  end: number
  code: string
  /** Absent in knitr's own form, whose value is Markdown. */
  language: string | undefined
}

/** A cell, or a piece of prose with its inline code. */
export interface Step extends Block {
  cell: Cell | undefined
  inlines: Inline[]
}

/** How many more lines inline code may take. */
const longestInline = 20

/** A document in the order in which an engine runs it. Blank lines are left out. */
export function stepsOf(run: Run, source: Source): Step[] {
  const {text} = source
  const steps: Step[] = []
  const blocks = cellsIn(run, source)
  for (let at = 0; at < blocks.length; at++) {
    const block = blocks[at]
    if (!block || block.text.trim() === '') continue
    let {end} = block
    const last = at + longestInline
    // Inline code may go on in the next lines of its paragraph.
    const isOpen = (): boolean =>
      /(?<!`)`(?:r |\{\w+\} )[^`]*$/.test(text.slice(block.start, end).replace(inlineCode, ''))
    for (
      let next = blocks[at + 1];
      !block.fenced && next?.text.trim() && !next.fenced && at < last && isOpen();
      next = blocks[++at + 1]
    )
      end = next.end

    const own = text.slice(block.start, end)
    const inlines = Array.from(
      block.cell ? [] : own.matchAll(inlineCode),
      ({0: typed, 1: language, 2: code = '', index}) => {
        const start = block.start + index
        return {start, end: start + typed.length, code, language}
      }
    )
    steps.push({...block, end, text: own, inlines})
  }
  return steps
}
