import {defineState, idsOf, type Place, type Run, type Site, type Task} from '@snekdown/core'
import {
  type CitedWork,
  clone,
  linkTo,
  plainText,
  type SnekBibliography,
  type SnekCite,
  type SnekWork,
  text
} from '@snekdown/model'
import type {PhrasingContent, Text} from 'mdast'
import {builtInStyle} from './built-in-style.ts'
import {convertFormulas} from './formulas.ts'
import {footnoteAround, ReadingOrder} from './reading-order.ts'
import type {Cite, Formatted, Group, Style} from './style.ts'
import {checkImported, type Work} from './work.ts'

interface Slot {
  element: SnekCite
  /** The identifier of the footnote that is to hold the element. */
  note: string | undefined
  /** The authors of a narrative citation, which stand before the mark of that footnote. */
  authors: Text | undefined
  /** The text right before it, where a space may be missing. */
  before: PhrasingContent | undefined
}

export const citationsOf = defineState((run) => new Citations(run))

/** A document's citations. They get their text once all are known, since a style may need all. */
export class Citations {
  readonly #run: Run
  readonly #order = new ReadingOrder()
  readonly #slots = new Map<Group, Slot>()
  readonly #ids = new Map<Work, string>()
  #hasGivenIds = false
  /** The text of each work, in the style's order. */
  listed = new Map<Work, PhrasingContent[]>()
  style: Style
  /** Whether the document has a place for the list. */
  isPlaced = false
  /** Works to list even if nothing cites them. */
  readonly uncited = new Set<Work>()
  /** The works that are cited or listed, once they are formatted. */
  works: readonly Work[] = []
  /** The first citation whose work only a tooltip shows. */
  unlisted: Site | undefined

  constructor(run: Run) {
    this.#run = run
    this.style = builtInStyle(run)
  }

  addFootnoteMark(identifier: string, place: Place): void {
    this.#order.add(identifier, place)
  }

  /** The nodes that stand for a group from now on. */
  add(cites: Cite[], place: Place): PhrasingContent[] {
    const {source, position, parent, index} = place
    const group = {cites, site: {source, position}}
    const works = cites.map(toCitedWork)
    const element: SnekCite = {type: 'snekCite', works, raised: false, children: [], position}
    const isNote = this.style.asNotes && footnoteAround(place) === undefined
    const note = isNote ? `snek-cite-${this.#slots.size + 1}` : undefined
    const authors = isNote && cites[0]?.narrative ? text('', position) : undefined
    const before = isNote ? undefined : (parent.children[index - 1] as PhrasingContent | undefined)

    this.#order.add(group, place)
    this.#slots.set(group, {element, note, authors, before})
    if (!note) return [element]
    const mark = {type: 'footnoteReference', identifier: note, label: note, position} as const
    return authors ? [authors, mark] : [mark]
  }

  *format(): Task {
    if (this.#slots.size === 0 && this.uncited.size === 0) return
    const run = this.#run
    const {groups, notes} = this.#order.read(this.style.asNotes)
    const cited = groups.flatMap(({cites}) => cites.map(({work}) => work))
    const hasList = this.style.hasList && this.isPlaced
    this.works = [...new Set([...cited, ...this.uncited])]

    for (const work of this.works) {
      if (work.imported) checkImported(run, work)
      if (hasList) this.#ids.set(work, idsOf(run).unique(`bib-${work.key.replace(/\s+/g, '-')}`))
    }
    const formatted = this.style.format({
      groups,
      works: this.works,
      hasFootnotes: this.#order.hasFootnotes(),
      noteOf: (group) => notes.get(group),
      link: (work, children) => {
        const id = this.#ids.get(work)
        return id === undefined ? children : [linkTo(id, children)]
      }
    })
    this.listed = formatted.works
    yield* convertFormulas(run, [
      ...formatted.works,
      ...groups.map(({cites}, index) => {
        const nodes = [...(formatted.authors[index] ?? []), ...(formatted.groups[index] ?? [])]
        // If there is a list, faults in a title are reported there and not at each citation.
        return [formatted.works.size > 0 ? undefined : cites[0]?.work, nodes] as const
      })
    ])
    for (const [index, group] of groups.entries()) {
      this.#fill(group, formatted, index)
      if (!hasList) this.#addTooltip(group)
    }
  }

  /** The id of a work's entry, if a list shows it. */
  idOf(work: Work): string | undefined {
    return this.listed.has(work) ? this.#ids.get(work) : undefined
  }

  /** Only the first list carries the ids. */
  list(): SnekBibliography[] {
    const children = Array.from(this.listed, ([work, content]): SnekWork => {
      const id = this.#hasGivenIds ? undefined : this.#ids.get(work)
      return {type: 'snekWork', key: work.key, id, children: clone(content)}
    })
    this.#hasGivenIds = true
    const {ordered} = this.style
    return children.length > 0 ? [{type: 'snekBibliography', ordered, children}] : []
  }

  #fill(group: Group, formatted: Formatted, index: number): void {
    const {element, note, authors, before} = this.#slots.get(group) as Slot
    const names = formatted.authors[index]
    let children = formatted.groups[index] ?? []

    if (authors) authors.value = plainText(names ?? [])
    // In a footnote, a note style gives the whole citation, which names the authors itself.
    if (names?.length && !this.style.asNotes) {
      if (formatted.raised) children = [{type: 'snekSuperscript', children}]
      children = [...names, ...(isRaised(children) ? [] : [text(' ')]), ...children]
    } else element.raised = formatted.raised

    const touches = before !== undefined && /[^\s([{]/.test(plainText(before).at(-1) ?? '')
    // Add no space before a narrative citation: the sentence has its own, or a quote or a dash.
    const needsSpace = touches && !element.raised && !isRaised(children) && !names
    element.children = needsSpace ? [text(' '), ...children] : children

    if (!note) return
    this.#run.origins.set(element, group.site.source)
    this.#run.tree.children.push({
      type: 'footnoteDefinition',
      identifier: note,
      label: note,
      children: [{type: 'paragraph', children: [element]}]
    })
  }

  #addTooltip(group: Group): void {
    const {element, note} = this.#slots.get(group) as Slot
    if (note || this.listed.size === 0) return
    const works = new Set(group.cites.map(({work}) => plainText(this.listed.get(work) ?? [])))
    element.title = [...works].join('\n')
    if (!this.style.asNotes) this.unlisted ??= group.site
  }
}

function isRaised([first]: readonly PhrasingContent[]): boolean {
  return first?.type === 'snekSuperscript'
}

function toCitedWork({work, locators, author, narrative, prefix, suffix}: Cite): CitedWork {
  return {
    key: work.key,
    locators,
    author,
    ...(narrative && {narrative}),
    ...(prefix.length > 0 && {prefix: plainText(prefix).trim()}),
    ...(suffix.length > 0 && {suffix: plainText(suffix).replace(/^[\s,]+/, '')})
  }
}
