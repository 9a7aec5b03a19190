import {siteOf} from '@snekdown/core'
import {
  type Definitions,
  definitionsIn,
  type NodeHandlers,
  type NodeType,
  type SnekFigure
} from '@snekdown/model'
import {impliedTitlePage, type PreparedDocument, withListTitles} from '@snekdown/prepare'
import type {FootnoteDefinition, Nodes, RootContent} from 'mdast'
import {Bibtex} from './bibtex/citations.ts'
import {Counters} from './counters.ts'
import {Labels} from './labels.ts'
import {type Layout, layoutOf} from './layout.ts'
import {Preamble} from './preamble/preamble.ts'
import {rules} from './rules.ts'

/** Where a node stands. */
export interface Scope {
  /** The width of a line, the height of a page's text and the font's size, in points. */
  room: number
  height: number
  fontSize: number
  /** How many lists and quotes are around it. */
  depth: number
  /** In another block, where no section starts and nothing floats. */
  nested?: boolean
  /** In a cell, a float or a footnote, which has no page breaks and no verbatim text. */
  boxed?: boolean
  inCell?: boolean
  /** In a heading, a caption or the like, which has no room for a display. */
  inLine?: boolean
  /** In a superscript or a subscript, where no line ends. */
  inScript?: boolean
  /** In a command's argument, which may not hold an empty line. */
  inArgument?: boolean
  /** In text that is shown again, which leaves out labels, footnotes and index marks. */
  copy?: boolean
  /** Where LaTeX would lose a footnote, this collects them. */
  heldNotes?: string[] | undefined
  /** The commands that underline or strike out the text. */
  strokes?: string[]
  /** On turned pages, which have one column whatever the others have. */
  isTurned?: boolean
  /** The last block of the proof around it. */
  proofEnd?: RootContent | undefined
  /** The nearest figure around it. */
  figure?: SnekFigure | undefined
}

/** What has been written so far. */
interface Progress {
  /** The label of each footnote. */
  notes: Map<FootnoteDefinition, string>
  /** The names of things that LaTeX can do only once, such as `\maketitle`. */
  used: Set<string>
  /** Nodes that another node has written. */
  taken: Set<Nodes>
  floats: number
  rawTex: string[]
  /** The letters beyond ASCII in code, and its words by language. */
  code: {letters: Set<string>; words: Map<string, Set<string>>}
  /** In the front or back matter of a book, where LaTeX numbers no chapter. */
  inMatter: boolean
}

export interface State extends Definitions {
  document: PreparedDocument
  /** Its blocks, with the titles that it implies. */
  nodes: RootContent[]
  layout: Layout
  preamble: Preamble
  counters: Counters
  labels: Labels
  /** By a command of math that LaTeX lacks, the TeX for its symbol. */
  symbols: ReadonlyMap<string, string>
  /** Absent if citations are written as our text. */
  bibtex: Bibtex | undefined
  progress: Progress
}

export interface Context extends State, Scope {
  write(nodes: readonly RootContent[], inner?: Partial<Scope>): string
  within(inner: Partial<Scope>): Context
}

export type Handlers<Needed extends NodeType = never> = NodeHandlers<Context, string, Needed>

export function stateOf(document: PreparedDocument, symbols: State['symbols']): State {
  const layout = layoutOf(document)
  const preamble = new Preamble(document, layout)
  const implied = impliedTitlePage(document, layout.isOwnClass || undefined)
  const nodes = [implied ?? [], withListTitles(document, document.tree.children)].flat()
  return {
    ...definitionsIn(document.tree),
    document,
    nodes,
    layout,
    symbols,
    preamble,
    counters: new Counters(document, layout, preamble),
    labels: new Labels(document, nodes),
    bibtex: Bibtex.of(document, layout, preamble),
    progress: {
      notes: new Map(),
      used: new Set(),
      taken: new Set(),
      floats: 0,
      rawTex: [],
      code: {letters: new Set(), words: new Map()},
      inMatter: false
    }
  }
}

/** True only the first time that it is asked for a name. */
export function isFirst(name: string, {progress: {used}}: Context): boolean {
  return !used.has(name) && Boolean(used.add(name))
}

export function reportLost(reason: string, node: Nodes, {document}: Context): void {
  document.report(rules['latex-lost'], reason, siteOf(node))
}
