import {
  addProperties,
  clone,
  type Document,
  idsOf,
  inlineElement,
  linkTo,
  type Place,
  plainText,
  text
} from '@snekdown/core'
import {isPlaced} from '@snekdown/placeholders/toolkit'
import type {Emphasis, List, ListItem, PhrasingContent} from 'mdast'
import {checkImported, type Entry} from './entry.ts'
import {footnoteAround, ReadingOrder} from './reading-order.ts'
import type {Cite, Group, Style} from './style.ts'

interface Slot {
  element: Emphasis
  /** The identifier of the footnote that is to hold the element. */
  note: string | undefined
  /** The text right before it, where a space may be missing. */
  before: PhrasingContent | undefined
}

/** A document's citations. They get their text once all are known, since a style may need all. */
export class Citations {
  readonly #document: Document
  readonly #style: Style
  readonly #order = new ReadingOrder()
  readonly #slots = new Map<Group, Slot>()
  readonly #ids = new Map<Entry, string>()
  #entries = new Map<Entry, PhrasingContent[]>()

  constructor(document: Document, style: Style) {
    this.#document = document
    this.#style = style
  }

  addFootnoteMark(identifier: string, place: Place): void {
    this.#order.add(identifier, place)
  }

  /** The node that stands for a group from now on. */
  add(cites: Cite[], place: Place): PhrasingContent {
    const {source, position, parent, index} = place
    const group = {cites, site: {source, position}}
    const tag = this.#style.place === 'sup' ? 'sup' : 'span'
    const element = {...inlineElement(tag, {className: ['snek-cite']}, []), position}
    const isNote = this.#style.place === 'note' && footnoteAround(place) === undefined
    const note = isNote ? `snek-cite-${this.#slots.size + 1}` : undefined
    const before = isNote ? undefined : (parent.children[index - 1] as PhrasingContent | undefined)

    this.#order.add(group, place)
    this.#slots.set(group, {element, note, before})
    return note ? {type: 'footnoteReference', identifier: note, label: note, position} : element
  }

  format(): void {
    if (this.#slots.size === 0) return
    const document = this.#document
    const {groups, notes} = this.#order.read(this.#style.place === 'note')
    const entries = [...new Set(groups.flatMap(({cites}) => cites.map(({entry}) => entry)))]
    const hasList = this.#style.hasList && isPlaced(document, 'bib')

    for (const entry of entries) {
      if (entry.imported) checkImported(document, entry)
      if (hasList)
        this.#ids.set(entry, idsOf(document).unique(`bib-${entry.key.replace(/\s+/g, '-')}`))
    }
    const formatted = this.#style.format({
      groups,
      entries,
      noteOf: (group) => notes.get(group),
      link: (entry, children) => {
        const id = this.#ids.get(entry)
        return id === undefined ? children : [linkTo(id, children)]
      }
    })
    this.#entries = formatted.entries
    for (const [index, group] of groups.entries()) {
      this.#fill(group, formatted.groups[index] ?? [], hasList)
    }
  }

  /** Only the first list carries the ids. */
  list(): List[] {
    const children = [...this.#entries].map(([entry, content]): ListItem => {
      const paragraph = {type: 'paragraph', children: clone(content)} as const
      const item: ListItem = {type: 'listItem', spread: false, children: [paragraph]}
      const id = this.#ids.get(entry)
      return id === undefined ? item : addProperties(item, {id})
    })
    this.#ids.clear()
    const list: List = {type: 'list', ordered: true, spread: false, children}
    return children.length > 0 ? [addProperties(list, {className: this.#style.listClasses})] : []
  }

  #fill(group: Group, children: PhrasingContent[], hasList: boolean): void {
    const {element, note, before} = this.#slots.get(group) as Slot
    const inLine = this.#style.place !== 'sup' && children[0]?.data?.hName !== 'sup'
    const touches = before !== undefined && /[^\s([{]/.test(plainText(before).at(-1) ?? '')
    element.children = inLine && touches ? [text(' '), ...children] : children

    if (note) {
      this.#document.tree.children.push({
        type: 'footnoteDefinition',
        identifier: note,
        label: note,
        children: [{type: 'paragraph', children: [element]}]
      })
    } else if (!hasList && this.#entries.size > 0) {
      const works = new Set(group.cites.map(({entry}) => plainText(this.#entries.get(entry) ?? [])))
      addProperties(element, {title: [...works].join('\n')})
    }
  }
}
