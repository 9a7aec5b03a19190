// The document as it is now: the text of its Word file, and where each character was typed.
import {type Run, siteOf} from '@snekdown/core'
import {changesOf} from '@snekdown/review/toolkit'
import type {Nodes} from 'mdast'
import {type Char, collapse, formats, isEnd, textOf} from '../chars.ts'
import {readDocx} from '../docx/read.ts'
import {type Range, SourceFiles} from './files.ts'
import {type Leaf, removeLabels} from './labels.ts'
import {locate} from './locate.ts'

/** A node in a line, which shows the characters from `from` up to `to`. */
export interface Span {
  range: Range | undefined
  from: number
  to: number
  format: number
  /** What it shows was not typed, so it can only be removed as a whole. */
  isAtom: boolean
}

export interface Block {
  node: Nodes
  range: Range | undefined
}

export interface SourceChar extends Char {
  /** Absent if Snekdown made the character. */
  range?: Range | undefined
  /** From the outermost. */
  spans?: Span[]
  block?: Block | undefined
  /** Its file cannot be edited there, or would change in another place too. */
  isFixed?: boolean
}

export interface Current {
  run: Run
  chars: SourceChar[]
  /** The changes that the sources already hold. */
  changes: Range[]
  /** The text that they mark for a comment. */
  marked: Range[]
}

const spanFormats: Record<string, number> = {
  strong: formats.bold,
  emphasis: formats.italic,
  snekSuperscript: formats.superscript,
  snekSubscript: formats.subscript
}

/** `docx` was written from the run's tree, with the labels of `leaves`. */
export function readCurrent(run: Run, docx: Uint8Array, leaves: readonly Leaf[]): Current {
  const files = new SourceFiles(run)
  const [shown, byLeaf] = removeLabels<SourceChar>(readDocx(docx).chars)
  const placer = new Placer(files)
  const hasPosition = (number: number): number => Number(!!leaves[number]?.node.position)
  // Text without a position is looked for in what the rest has left.
  for (const number of [...byLeaf.keys()].sort((a, b) => hasPosition(b) - hasPosition(a))) {
    placer.place(leaves[number] as Leaf, byLeaf.get(number) ?? [])
  }

  const chars = collapse(shown)
  let block: Block | undefined
  for (const [index, char] of chars.entries()) {
    for (const span of char.spans ?? []) {
      span.from = Math.min(span.from, index)
      span.to = index + 1
    }
    if (isEnd(char)) char.block ??= block
    block = isEnd(char) ? undefined : (char.block ?? block)
  }

  const rangesOf = (isMarked: boolean): Range[] =>
    changesOf(run).flatMap(({opener, closer, comment}) => {
      const [first, last] = [opener, comment ?? closer].map(({site}) => files.rangeOf(site))
      const isWanted = (opener.node.value === '{==') === isMarked
      return first && last && isWanted ? {...first, end: last.end} : []
    })
  return {run, chars, changes: rangesOf(false), marked: rangesOf(true)}
}

class Placer {
  readonly #files: SourceFiles
  readonly #spans = new Map<Nodes, Span>()
  readonly #blocks = new Map<Nodes, Block>()
  /** By file, the characters that show each offset. */
  readonly #owners = new Map<string, SourceChar[][]>()

  constructor(files: SourceFiles) {
    this.#files = files
  }

  place({node, site, block, spans}: Leaf, chars: SourceChar[]): void {
    const around = site && this.#files.rangeOf(site)
    const shown = textOf(chars)
    // The same text again is a template's, which is to be claimed twice.
    const isFree = (range: Range): boolean =>
      !!node.position || [...this.#ownersOf(range)].every((other) => textOf(other) === shown)
    const ranges = node.type === 'text' && around && locate(shown, around, isFree)
    const isAtom = !ranges && node.type !== 'tableCell' && !!node.position
    const own = [...spans, ...(isAtom ? [node] : [])].map((span) =>
      this.#spanOf(span, span === node)
    )

    for (const [index, char] of chars.entries()) {
      char.spans = own
      char.block = this.#blockOf(block)
      char.range = ranges ? ranges[index] : undefined
      char.isFixed = node.type === 'text' && !around
    }
    // An atom may hold text that shows elsewhere, as a note in a line does.
    // A note style shows one citation twice: as a mark, and in its note.
    const isInOwnNote = node.type === 'snekCite' && chars[0]?.noteMark !== undefined
    const start = isAtom && around && !isInOwnNote ? [{...around, end: around.start + 1}] : []
    const typed = ranges ? ranges.filter((range) => !!range) : start
    if (typed[0]) this.#claim({...typed[0], end: typed.at(-1)?.end ?? 0}, chars)
  }

  /** Text that is shown twice, as a template's is, stays as it is. */
  #claim(range: Range, chars: SourceChar[]): void {
    const others = this.#ownersOf(range)
    if (others.size > 0) for (const char of [chars, ...others].flat()) char.isFixed = true
    this.#ownersIn(range).fill(chars, range.start, range.end)
  }

  #ownersOf(range: Range): Set<SourceChar[]> {
    return new Set(this.#ownersIn(range).slice(range.start, range.end).filter(Boolean))
  }

  #ownersIn({file}: Range): SourceChar[][] {
    const owners = this.#owners.get(file.path) ?? new Array(file.text.length)
    this.#owners.set(file.path, owners)
    return owners
  }

  #spanOf(node: Nodes, isAtom: boolean): Span {
    const span = this.#spans.get(node) ?? {
      range: this.#rangeOf(node),
      from: Number.POSITIVE_INFINITY,
      to: 0,
      format: spanFormats[node.type] ?? 0,
      isAtom
    }
    this.#spans.set(node, span)
    return span
  }

  #blockOf(node: Nodes): Block {
    const block = this.#blocks.get(node) ?? {node, range: this.#rangeOf(node)}
    this.#blocks.set(node, block)
    return block
  }

  #rangeOf(node: Nodes): Range | undefined {
    const site = node.position && siteOf(node)
    return site && this.#files.rangeOf(site)
  }
}
