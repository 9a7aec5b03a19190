import {kindsOf, labelFor, type Run, type Source} from '@snekdown/core'
import {idOf, type Numberable, type SnekEquation, type SnekFigure} from '@snekdown/model'
import type {Nodes} from 'mdast'
import type {SnekCounting} from '../nodes.ts'
import {type Numbered, targetsOf} from '../targets.ts'
import type {HeadingCounter} from './headings.ts'
import {captionOf, labelCaption} from './heads.ts'
import {letters} from './numerals.ts'

/** Numbers figures, theorems and the other nodes that have a kind, in reading order. */
export class ElementCounter {
  readonly #run: Run
  readonly #headings: HeadingCounter
  /** By counter and chapter. */
  readonly #counts = new Map<string, number>()
  /** By kind, where the document has changed them. */
  readonly #ways = new Map<string, Pick<SnekCounting, 'byChapter' | 'prefix'>>()
  /** The group that is open. It takes its number when that is first needed. */
  #group: {kind: string; number?: string; count: number} | undefined
  readonly #subfigures = new Map<Nodes, {letter: string; outer: SnekFigure}>()

  constructor(run: Run, headings: HeadingCounter) {
    this.#run = run
    this.#headings = headings
  }

  /** The node's number, if it gets one. */
  count(node: Nodes & Numberable, source: Source): Numbered | undefined {
    const {kind} = node
    const id = idOf(node)
    const subfigure = this.#subfigures.get(node)
    if (subfigure && node.type === 'snekFigure') {
      return this.#countSubfigure(node, subfigure.letter, subfigure.outer, source)
    }

    const inner = node.type === 'snekFigure' ? this.#noteSubfigures(node) : []
    const known = kindsOf(this.#run).get(kind)
    const isWanted =
      node.type === 'snekStatement'
        ? kind !== 'proof'
        : known && (id || known.always || inner.some(idOf))
    if (!isWanted || node.unnumbered) return undefined

    const number = node.number ?? this.#next(kind)
    const label = labelFor(this.#run, kind, number)
    Object.assign(node, {number, label})
    const caption = captionOf(node)
    if (caption && node.type !== 'snekStatement') labelCaption(caption, label, ':')

    const short = node.type === 'snekFigure' ? node.short : undefined
    const numbered = {
      kind,
      id: id ?? inner.map(idOf).find(Boolean),
      number,
      label,
      caption,
      short,
      source
    }
    targetsOf(this.#run).numbered.push(numbered)
    return numbered
  }

  /** Number the rows that have an id. */
  countRows({kind, rows = []}: SnekEquation, source: Source): (Numbered & {id: string})[] {
    return rows.flatMap((row) => {
      if (row.id === undefined) return []
      row.number ??= this.#next(kind)
      const {id, number} = row
      return {kind, id, number, label: labelFor(this.#run, kind, number), source}
    })
  }

  change({kind, count, byChapter, prefix, lettered}: SnekCounting): void {
    if (lettered !== undefined) this.#group = lettered ? {kind, count: 0} : undefined
    else if (count !== undefined) this.#counts.set(this.#keyOf(kind), count)
    // As in LaTeX, a new way to count brings its own prefix.
    else if (byChapter !== undefined) this.#ways.set(kind, {byChapter})
    else this.#ways.set(kind, {...this.#ways.get(kind), prefix})
  }

  /** The number that an open group shares. */
  ofGroup(source: Source): Numbered | undefined {
    if (!this.#group) return undefined
    const {kind} = this.#group
    const number = this.#group.number ?? this.#step(kind)
    this.#group.number = number
    return {kind, id: undefined, number, label: labelFor(this.#run, kind, number), source}
  }

  #next(kind: string): string {
    const group = this.#group
    if (group?.kind !== kind) return this.#step(kind)
    group.number ??= this.#step(kind)
    return group.number + letters(++group.count).toLowerCase()
  }

  #step(kind: string): string {
    const key = this.#keyOf(kind)
    const count = (this.#counts.get(key) ?? 0) + 1
    this.#counts.set(key, count)
    const own = this.#ways.get(kind)?.prefix
    const chapter = own === undefined ? this.#chapterOf(kind) : this.#headings.chapter
    const prefix = own ?? '{{chapter}}.'
    return (
      prefix.replace(/\{\{chapter\}\}(\W?)/, chapter === undefined ? '' : `${chapter}$1`) + count
    )
  }

  #keyOf(kind: string): string {
    return `${kindsOf(this.#run).get(kind)?.counter ?? kind} ${this.#chapterOf(kind)}`
  }

  #chapterOf(kind: string): string | undefined {
    const byChapter =
      this.#ways.get(kind)?.byChapter ?? this.#run.settings.get('style.number_by_chapter')
    return byChapter ? this.#headings.chapter : undefined
  }

  #noteSubfigures(outer: SnekFigure): SnekFigure[] {
    const inner = outer.children.filter(
      (child): child is SnekFigure =>
        child.type === 'snekFigure' && child.kind === outer.kind && !child.unnumbered
    )
    for (const [index, figure] of inner.entries()) {
      this.#subfigures.set(figure, {letter: letters(index + 1).toLowerCase(), outer})
    }
    return inner
  }

  #countSubfigure(
    figure: SnekFigure,
    letter: string,
    outer: SnekFigure,
    source: Source
  ): Numbered | undefined {
    const {kind} = figure
    const caption = captionOf(figure) ?? {type: 'snekCaption', children: []}
    if (!figure.children.includes(caption)) figure.children.push(caption)
    figure.label = `(${letter})`
    labelCaption(caption, figure.label, '')
    if (outer.number === undefined) return undefined

    const number = outer.number + letter
    figure.number = number
    return {
      kind,
      id: idOf(figure),
      number,
      label: labelFor(this.#run, kind, number),
      caption,
      source
    }
  }
}
