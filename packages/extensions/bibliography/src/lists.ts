import {foldKey, idsOf, type Place, type Run} from '@snekdown/core'
import {clone, type SnekBibliography, type SnekWork, text} from '@snekdown/model'
import type {Nodes, PhrasingContent} from 'mdast'
import type {Group} from './style.ts'
import type {Work} from './work.ts'

/** Which works a list shows. With nothing set, all that the document cites. */
export interface Selection {
  /** Only what this chapter cites. */
  chapter?: number | undefined
  /** A work must have one of each. */
  keywords?: string[] | undefined
  types?: string[] | undefined
  /** Works to show even if nothing cites them. */
  extra?: Work[] | undefined
}

/** Whether a list follows this heading at once. Such a heading, "References", starts no chapter. */
export function headsList({parent, index}: Place): boolean {
  let next: Nodes | undefined = parent.children[index + 1]
  while (next && 'children' in next && next.children?.length) next = next.children[0]
  return next?.type === 'snekPlaceholder'
    ? foldKey(next.name) === 'bib'
    : next?.type === 'snekBibliographyPlace'
}

/** A document's lists of works, and the ids of their entries. */
export class Lists {
  readonly #run: Run
  /** Each list with its works. An entry that no citation leads to has no id. */
  readonly #entries = new Map<Selection, Map<Work, string | undefined>>()
  /** By chapter, or `undefined` for the whole document: the entry that a citation leads to. */
  readonly #targets = new Map<number | undefined, Map<Work, string>>()

  constructor(run: Run) {
    this.#run = run
  }

  add(selection: Selection): void {
    this.#entries.set(selection, new Map())
  }

  get selections(): Selection[] {
    return [...this.#entries.keys()]
  }

  /** Choose each list's works. Returns those that any list shows without a citation. */
  select(groups: readonly Group[], uncited: Iterable<Work>): Work[] {
    const cited = new Map<number | undefined, Set<Work>>()
    for (const {cites, chapter} of groups) {
      for (const scope of [chapter, undefined]) {
        const works = cited.get(scope) ?? new Set()
        for (const {work} of cites) works.add(work)
        cited.set(scope, works)
      }
    }
    for (const [selection, entries] of this.#entries) {
      const {chapter, extra = []} = selection
      const works = [
        ...(cited.get(chapter) ?? []),
        ...(chapter === undefined ? uncited : []),
        ...extra
      ]
      const targets = this.#targets.get(chapter) ?? new Map<Work, string>()
      this.#targets.set(chapter, targets)
      for (const work of new Set(works)) {
        if (!matches(work, selection)) continue
        const id = targets.has(work)
          ? undefined
          : idsOf(this.#run).unique(`bib-${work.key.replace(/\s+/g, '-')}`)
        if (id) targets.set(work, id)
        entries.set(work, id)
      }
    }
    return this.selections.flatMap(
      (list) => list.extra?.filter((work) => matches(work, list)) ?? []
    )
  }

  /** Whether every list shows this many works. */
  allHave(size: number): boolean {
    return [...this.#entries.values()].every((entries) => entries.size === size)
  }

  /** The entry in the chapter's own list, or else in the document's, or else in any. */
  idOf(work: Work, chapter?: number): string | undefined {
    const nearest = this.#targets.get(chapter)?.get(work) ?? this.#targets.get(undefined)?.get(work)
    return nearest ?? [...this.#targets.values()].find((ids) => ids.has(work))?.get(work)
  }

  /** `formatted` has all works, in the style's order. */
  write(
    selection: Selection,
    formatted: Map<Work, PhrasingContent[]>,
    isNumbered: boolean
  ): SnekBibliography[] {
    const entries = this.#entries.get(selection)
    const children = Array.from(
      formatted,
      ([work, content]): SnekWork => ({
        type: 'snekWork',
        key: work.key,
        id: entries?.get(work),
        children: entries?.has(work) ? clone(content) : []
      })
    )
    const whole: SnekBibliography = {type: 'snekBibliography', ordered: isNumbered, children}
    const list = narrowList(whole, (entry) => entry.children.length > 0)
    return list ? [list] : []
  }
}

/** Some works of a list, with the numbers that they have in it. Nothing if none is chosen. */
export function narrowList(
  list: SnekBibliography,
  isChosen: (work: SnekWork) => boolean
): SnekBibliography | undefined {
  const chosen = list.children.flatMap((work, index) =>
    isChosen(work) ? {work, number: index + 1} : []
  )
  // Writers count from one, so a list with gaps spells its numbers out.
  const ordered = list.ordered && chosen.at(-1)?.number === chosen.length
  const children = chosen.map(({work, number}) =>
    list.ordered && !ordered ? {...work, children: [text(`[${number}] `), ...work.children]} : work
  )
  return children.length > 0 ? {...list, ordered, children} : undefined
}

function matches(work: Work, {keywords, types}: Selection): boolean {
  const hasAny = (wanted: string[], own: string[]): boolean =>
    wanted.some((word) => own.some((other) => foldKey(other.trim()) === foldKey(word)))
  return (
    (!keywords || hasAny(keywords, work.item().texts.get('keyword')?.split(/[,;]/) ?? [])) &&
    (!types || hasAny(types, [work.record().type, work.item().type]))
  )
}
