// Finds each cell's result in the stored Markdown, which may be that of an older text.
import {textOf} from '@snekdown/core'
import {diffArrays} from 'diff'
import {type Cell, isOff, isOn, notRun, printsMarkdown} from '../cells/cell.ts'
import type {Result} from '../outputs/output.ts'
import {md5} from './hash.ts'
import type {Inline, Step} from './steps.ts'
import {depthChange, readOutputs, type StoredBlock, type StoredCell} from './stored.ts'

export interface Matches {
  results: Map<Step, Result>
  values: Map<Inline, string>
  /** The steps whose results were kept although their code cannot be compared. */
  unchecked: Set<Step>
}

/** Aligning costs the square of the number of changed lines. Past this, only code is compared. */
const mostChanges = 4000

/** With `isCurrent`, the Markdown is known to have been made from these steps. */
export function matchResults(all: Step[], blocks: StoredBlock[], isCurrent: boolean): Matches {
  const matches: Matches = {results: new Map(), values: new Map(), unchecked: new Set()}
  const steps = all.filter(({cell}) => !cell || !isOff(cell.options.include))
  const stored = blocks.filter(({text}) => text.trim() !== '')
  const codes = new Map(stored.flatMap(({cell}) => (cell ? [[cell, codeIn(cell)]] : [])))
  const typed = new Map(
    steps.flatMap(({cell}) =>
      cell ? [[cell, {hash: md5(cell.code), code: essence(cell.code)}]] : []
    )
  )
  const showsCode = [...codes.values()].some(Boolean)
  const spare = new Set<StoredBlock>()

  const changes = diffArrays<Step | StoredBlock>(steps, stored, {
    comparator: (step, block) => isSame(step as Step, block as StoredBlock),
    maxEditLength: mostChanges
  })
  if (!changes) for (const block of stored) spare.add(block)
  let [stepAt, storedAt] = [0, 0]
  /** The last step and line that agreed. */
  let before: [Step, StoredBlock] | undefined
  let gap: [Step[], StoredBlock[]] = [[], []]
  for (const {removed, added, count} of changes ?? []) {
    const own = added ? [] : steps.slice(stepAt, stepAt + count)
    const theirs = removed ? [] : stored.slice(storedAt, storedAt + count)
    stepAt += own.length
    storedAt += theirs.length
    if (added || removed) gap = [gap[0].concat(own), gap[1].concat(theirs)]
    else {
      fillGap(...gap)
      gap = [[], []]
      for (const [index, step] of own.entries()) take(step, theirs[index] as StoredBlock)
      before = [own.at(-1) as Step, theirs.at(-1) as StoredBlock]
    }
  }
  fillGap(...gap)
  findMoved()
  return matches

  function isSame(step: Step, block: StoredBlock): boolean {
    if (!step.cell) return !block.cell && valuesIn(step, block.text, true) !== undefined
    if (!block.cell) return false
    if (hasSameCode(step.cell, block.cell)) return true
    if (isCurrent) return !printsMarkdown(step.cell) || block.cell.label !== undefined
    if (block.cell.hash || codes.get(block.cell)) return false
    if (block.cell.label) return block.cell.label === textOf(step.cell.options.label)
    return isOff(step.cell.options.echo) || !showsCode
  }

  function hasSameCode(cell: Cell, other: StoredCell): boolean {
    const {hash, code} = typed.get(cell) ?? {}
    if (other.hash) return other.hash === hash
    if (code === '') return false
    if (code === codes.get(other)) return true
    const mark = isOn(cell.options.collapse) && textOf(cell.options.comment)
    if (!mark) return false
    const own = essence(cell.code, mark)
    return own !== '' && own === codeIn(other, mark)
  }

  function take(step: Step, {cell, text}: StoredBlock): void {
    if (!step.cell || !cell) {
      for (const [inline, value] of valuesIn(step, text, false) ?? []) keep(step, inline, value)
      return
    }
    if (isOff(step.cell.options.eval) || notRun.has(step.cell.language)) return
    matches.results.set(step, {outputs: cell.outputs, stored: cell.options})
    if (!isCurrent && cell.outputs.length > 0 && !hasSameCode(step.cell, cell))
      matches.unchecked.add(step)
  }

  function keep(step: Step, inline: Inline, value: string): void {
    matches.values.set(inline, value)
    if (!isCurrent) matches.unchecked.add(step)
  }

  /** Between two places that agree stand edited lines, and what cells have printed as Markdown. */
  function fillGap(own: Step[], theirs: StoredBlock[]): void {
    for (const block of theirs) spare.add(block)
    const isProse = !own.some(({cell}) => cell)
    // The value at the end of the line before may go on in these.
    const open =
      isCurrent && isProse && before && proseOf(before[0]).at(-1)?.trim() === '' && before
    const [first, last] = [open ? open[1] : theirs[0], theirs.at(-1)]
    let printed = first && last ? blocks.slice(blocks.indexOf(first), blocks.indexOf(last) + 1) : []
    // After an edit, more than one block may be prose that the author has deleted.
    if (!isCurrent && !(own.length === 1 && own.every(printsProse) && isOneBlock(printed))) return
    if (isProse) {
      takeLines(open && last ? [open[0], ...own] : own, printed)
      return
    }
    printed = printed.filter(
      ({text}) => !own.some((step) => !step.cell && valuesIn(step, text, true))
    )
    for (const step of own.filter(
      ({cell}) => cell && !isOff(cell.options.eval) && !notRun.has(cell.language)
    )) {
      // Printed Markdown has a div only if the cell has attributes, and else runs up to the next one.
      const next = printed.findIndex(({cell}) => cell)
      const loose = readOutputs(printed.splice(0, next < 0 ? printed.length : next))
      const div = loose.length === 0 ? printed.shift() : undefined
      if (div) take(step, div)
      else matches.results.set(step, {outputs: loose})
      if (!isCurrent) matches.unchecked.add(step)
    }
  }

  /** A value may have several lines. A step reaches to the line that starts as the next one does. */
  function takeLines(own: Step[], printed: StoredBlock[]): void {
    for (const [index, step] of own.entries()) {
      const start = printed.findIndex(({text}) => text.trim() !== '')
      const next = own[index + 1]
      const lead = (next && proseOf(next)[0]?.trim()) ?? ''
      const end = printed.findIndex(({text}, at) => at > start && text.trim().startsWith(lead))
      const lines = printed.splice(0, next ? Math.max(end, start + 1) : printed.length)
      take(step, {...step, cell: undefined, text: lines.map(({text}) => text).join('\n')})
    }
  }

  /** A cell may have moved, and the sentence around inline code may have been edited. */
  function findMoved(): void {
    const lines = [...spare].flatMap(({cell, text}) => (cell ? [] : text))
    for (const step of steps) {
      const {cell} = step
      if (cell && !matches.results.has(step)) {
        const isOwn = (other: StoredCell): boolean =>
          hasSameCode(cell, other) || other.label !== undefined
        const block = [...spare].find(
          (other) => other.cell && isOwn(other.cell) && isSame(step, other)
        )
        if (block && spare.delete(block)) take(step, block)
      }
      for (const inline of step.inlines.filter((one) => !matches.values.has(one))) {
        const value = valueBetweenWords(step, inline, lines)
        if (value !== undefined) keep(step, inline, value)
      }
    }
  }
}

function printsProse(step: Step): boolean {
  if (step.cell) return printsMarkdown(step.cell) && isOff(step.cell.options.echo)
  return step.inlines.length === 1 && proseOf(step).join('').trim() === ''
}

/** Whether lines are one paragraph, table or div, and hold no cell. */
function isOneBlock(lines: StoredBlock[]): boolean {
  let depth = 0
  return (
    lines.length > 0 &&
    lines.every((line) => {
      depth += depthChange(line)
      return !line.cell && (depth > 0 || line.text.trim() !== '')
    })
  )
}

function codeIn({outputs}: StoredCell, mark?: string): string {
  return essence(
    outputs.flatMap(({type, value}) => (type === 'code' ? value : [])).join('\n'),
    mark
  )
}

/** Code without its layout, its options, and the output that knitr's `collapse` puts after `mark`. */
function essence(code: string, mark = '#>'): string {
  return code
    .split('\n')
    .filter((line) => !line.startsWith(mark))
    .join('\n')
    .replace(/^[ \t]*(?:#[>|#]|```).*/gm, '')
    .replace(/\s+/g, ' ')
    .trim()
}

/** The text of a step around its inline code. */
function proseOf({text, start, inlines}: Step): string[] {
  return [...inlines, undefined].map((inline, index) =>
    text.slice((inlines[index - 1]?.end ?? start) - start, inline && inline.start - start)
  )
}

/** The values that make a step's text into `stored`. Nothing if no values do. */
function valuesIn(step: Step, stored: string, needsProse: boolean): [Inline, string][] | undefined {
  const text = stored.trim()
  if (step.inlines.length === 0)
    return step.text.trim().replaceAll('\r', '') === text ? [] : undefined
  const prose = proseOf(step).map((piece) => piece.replaceAll('\r', ''))
  const [first, last] = [prose[0]?.trimStart() ?? '', prose.at(-1)?.trimEnd() ?? '']
  if (!text.startsWith(first) || !text.endsWith(last)) return undefined
  if (needsProse && prose.join('').trim() === '') return undefined

  let from = first.length
  const values: [Inline, string][] = []
  for (const [index, inline] of step.inlines.entries()) {
    const after = prose[index + 1] ?? ''
    const end =
      inline === step.inlines.at(-1) ? text.length - last.length : text.indexOf(after, from)
    if (end < from) return undefined
    values.push([inline, text.slice(from, end)])
    from = end + after.length
  }
  return values
}

/** The one word that stood between the same words as `inline` does now, if that is unambiguous. */
function valueBetweenWords(step: Step, inline: Inline, lines: string[]): string | undefined {
  const index = step.inlines.indexOf(inline)
  const [head = '', tail = ''] = proseOf(step).slice(index, index + 2)
  const before = head
    .split(/(?<=\s)(?=\S)/)
    .slice(-2)
    .join('')
  const after = /^\s*\S*/.exec(tail)?.[0] ?? ''
  if ((before + after).trim().length < 5) return undefined
  const quoted = (words: string): string =>
    words.replace(/[^\w\s]/gu, (sign) => `\\u{${sign.codePointAt(0)?.toString(16)}}`)
  const pattern = new RegExp(
    `${quoted(before) || '^'}(\\S+?)${quoted(after)}${after === tail && index + 1 < step.inlines.length ? '' : '(?!\\S)'}`,
    'gu'
  )
  const [only, second] = lines.flatMap((line) => [...line.matchAll(pattern)])
  return second ? undefined : only?.[1]
}
