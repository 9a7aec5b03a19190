import {defineState, type Place, type Run, type Site, type Task} from '@snekdown/core'
import {
  type CitedWork,
  linkTo,
  plainText,
  type SnekBibliography,
  type SnekCite,
  text
} from '@snekdown/model'
import type {PhrasingContent, Text} from 'mdast'
import {builtInStyle} from './built-in-style.ts'
import {convertFormulas} from './formulas.ts'
import {Lists, type Selection} from './lists.ts'
import {asSentence, placeMarks, type Surroundings, surroundingsOf, withinNote} from './notes.ts'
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
  /** Only for a note style's citation in a footnote that the author typed. */
  surroundings: Surroundings | undefined
}

export const citationsOf = defineState((run) => new Citations(run))

/** A document's citations. They get their text once all are known, since a style may need all. */
export class Citations {
  readonly #run: Run
  readonly #order = new ReadingOrder()
  readonly #slots = new Map<Group, Slot>()
  readonly lists: Lists
  /** How many headings of the first level have been passed, in the `resolve` phase. */
  chapter = 0
  /** Whether a later step takes works out of the lists. */
  isCutLater = false
  /** The text of each work, in the style's order. */
  listed = new Map<Work, PhrasingContent[]>()
  style: Style
  /** Works to list even if nothing cites them. */
  readonly uncited = new Set<Work>()
  /** The works that are cited or listed, once they are formatted. */
  works: readonly Work[] = []
  /** The first citation whose work only a tooltip shows. */
  unlisted: Site | undefined

  constructor(run: Run) {
    this.#run = run
    this.lists = new Lists(run)
    this.style = builtInStyle(run)
  }

  addFootnoteMark(identifier: string, place: Place): void {
    this.#order.add(identifier, place)
    this.#order.setChapter(identifier, place, this.chapter)
  }

  /** The nodes that stand for a group from now on. */
  add(cites: Cite[], place: Place): PhrasingContent[] {
    const {source, position, parent, index} = place
    const group = {cites, site: {source, position}, chapter: this.chapter}
    const works = cites.map(toCitedWork)
    const element: SnekCite = {type: 'snekCite', works, raised: false, children: [], position}
    const isNote = this.style.asNotes && footnoteAround(place) === undefined
    const note = isNote ? `snek-cite-${this.#slots.size + 1}` : undefined
    const authors = isNote && cites[0]?.narrative ? text('', position) : undefined
    const before = isNote ? undefined : (parent.children[index - 1] as PhrasingContent | undefined)
    const surroundings = this.style.asNotes && !isNote ? surroundingsOf(place) : undefined

    this.#order.add(group, place)
    this.#slots.set(group, {element, note, authors, before, surroundings})
    if (!note) return [element]
    const mark = {type: 'footnoteReference', identifier: note, label: note, position} as const
    return authors ? [authors, mark] : [mark]
  }

  *format(): Task {
    const run = this.#run
    const {groups, notes} = this.#order.read(this.style.asNotes)
    const cited = groups.flatMap(({cites}) => cites.map(({work}) => work))
    const extra = this.style.hasList ? this.lists.select(groups, this.uncited) : []
    this.works = [...new Set([...cited, ...this.uncited, ...extra])]
    if (this.works.length === 0) return

    for (const work of this.works) if (work.imported) checkImported(run, work)
    const formatted = this.style.format({
      groups,
      works: this.works,
      hasFootnotes: this.#order.hasFootnotes(),
      noteOf: (group) => notes.get(group),
      hasPartialLists: this.isCutLater || !this.lists.allHave(this.works.length),
      link: (work, {chapter}, children) => {
        const id = this.lists.idOf(work, chapter)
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
      if (group.cites.some(({work}) => !this.lists.idOf(work))) this.#addTooltip(group)
    }
    const marks = [...this.#slots.values()].flatMap(({note, authors}) =>
      note && !authors ? note : []
    )
    placeMarks(run, new Set(marks))
  }

  /** The id of a work's entry, if a list shows it. */
  idOf(work: Work): string | undefined {
    return this.listed.has(work) ? this.lists.idOf(work) : undefined
  }

  list(selection: Selection): SnekBibliography[] {
    return this.lists.write(selection, this.listed, this.style.ordered)
  }

  #fill(group: Group, formatted: Formatted, index: number): void {
    const {element, note, authors, before, surroundings} = this.#slots.get(group) as Slot
    const names = formatted.authors[index]
    let children = formatted.groups[index] ?? []

    if (authors) authors.value = plainText(names ?? [])
    if (note) children = asSentence(children)
    if (surroundings) children = withinNote(children, surroundings, names, formatted.ibid ?? '')
    // In a footnote, a note style gives the whole citation, which names the authors itself.
    if (names?.length && !this.style.asNotes) {
      if (formatted.raised) children = [{type: 'snekSuperscript', children}]
      children = [
        ...names,
        ...(isRaised(children) || !plainText(children) ? [] : [text(' ')]),
        ...children
      ]
    } else element.raised = formatted.raised

    // As in Pandoc, a CSL style's raised number stands right after its word.
    if (isRaised(children) && before?.type === 'text')
      before.value = before.value.replace(/(?<![ \t\n])[ \t\n]+$/, '')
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
