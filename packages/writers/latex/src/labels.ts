import type {Section} from '@snekdown/core'
import {eachNode, idOf} from '@snekdown/model'
import type {PreparedDocument} from '@snekdown/prepare'
import type {Heading, Nodes, RootContent} from 'mdast'
import {labelOf} from './syntax.ts'

/** What references can lead to. */
export class Labels {
  readonly targets = new Map<string, Nodes>()
  /** The headings that become sections. One in a list, a quote or a cell is only bold text. */
  readonly sections: ReadonlySet<Heading>
  /** By id, the sections of the resolved document. */
  readonly outline: ReadonlyMap<string | undefined, Section>
  /** How many levels of sections have numbers. */
  readonly numberedLevels: number
  /** By the identifier of a footnote, how many marks it has. */
  readonly noteMarks = new Map<string, number>()
  readonly #placed = new Set<string>()
  #notes = 0

  constructor({tree, sections}: PreparedDocument, nodes: readonly RootContent[]) {
    this.sections = new Set(sectionsIn(nodes))
    this.outline = new Map(sections.map((section) => [section.id, section]))
    this.numberedLevels = [...this.sections]
      .filter((heading) => this.isCounted(heading))
      .reduce((most, {number = ''}) => Math.max(most, number.split('.').length), 0)
    eachNode(tree, (node) => {
      const id = idOf(node)
      if (id) this.targets.set(id, node)
      if (node.type === 'snekEquation') {
        for (const row of node.rows ?? []) if (row.id) this.targets.set(row.id, node)
      } else if (node.type === 'footnoteReference') {
        const key = node.identifier.toUpperCase()
        this.noteMarks.set(key, (this.noteMarks.get(key) ?? 0) + 1)
      }
    })
  }

  /** The `\label` for an id, the first time that it is asked for. The caller has to write it. */
  take(id: string | undefined): string {
    if (id === undefined || this.#placed.has(id)) return ''
    this.#placed.add(id)
    return `\\label{${labelOf(id)}}`
  }

  /** As `take`, for a node that steps no counter. */
  anchor(node: Nodes): string {
    const label = this.take(idOf(node))
    return label && `\\phantomsection${label}`
  }

  /** A name that no id can have. */
  forNote(): string {
    return `note+${++this.#notes}`
  }

  /** LaTeX has five levels of sections. Any other heading keeps our number as text. */
  isCounted(heading: Heading): boolean {
    const {number, role} = heading
    if (number === undefined || !this.sections.has(heading)) return false
    return role === 'part' || /^(?:\d+|[A-Z])(?:\.\d+){0,4}$/.test(number)
  }
}

function sectionsIn(nodes: readonly RootContent[]): Heading[] {
  return nodes.flatMap((node) => {
    if (node.type === 'snekGroup') return sectionsIn(node.children)
    return node.type === 'heading' ? node : []
  })
}
