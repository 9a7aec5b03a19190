import type {Code} from 'mdast'
import type {Run} from './run.ts'
import type {Site} from './source.ts'
import {defineState} from './state.ts'
import type {Table} from './values.ts'

declare module 'mdast' {
  interface CodeData {
    /** Marks a block as a diagram in its language, with the folders in which its files are. */
    snekDiagram?: {folders: readonly string[]} | undefined
    /** Describes a diagram for those who cannot see it. */
    snekAlt?: string | undefined
  }
}

/** A file that goes into `assets/` beside the output. */
export interface CopiedFile {
  site: Site
  /** Where the files that it names are looked for, after its own folder. */
  folders: readonly string[]
}

/** What a dialect asks of a standalone build. */
export interface Presentation {
  /** Whether any block is marked as a diagram. */
  hasDiagrams: boolean
  /** Whether any gap stands for a TikZ picture. */
  hasTikz: boolean
  /** Whether any gap stands for a chart. */
  hasCharts: boolean
  /** Whether raw HTML holds the libraries of widgets, in tags with `data-library`. */
  hasWidgets: boolean
  /** Whether the content holds `meta` elements, which belong in a page's head. */
  hasMeta: boolean
  highlights: boolean
  /** Whether a class's paragraphs are indented, and else parted by space. */
  indents: boolean
  /** Whether a paragraph above the contents, or above a list of figures, stands for its title. */
  textIntroducesLists: boolean
  /** Options for reveal.js. Present if the dialect also decides where slides start. */
  revealjs: Table | undefined
  /** Headings down to this level start slides. With `auto`, the document's outline says which. */
  slideLevel: number | 'auto' | undefined
  /** By absolute path. */
  copies: Map<string, CopiedFile>
  /** What a dialect has found in a header for LaTeX. */
  texHeader: TexStatement[]
}

/** A command in a LaTeX preamble. */
interface TexStatement {
  /** As typed. */
  source: string
  /** Its own name, such as `usepackage`, and what it loads or defines, such as `tikz` or `\R`. */
  command: string
  subject: string
  options: string[]
}

export const presentationOf = defineState(
  (): Presentation => ({
    hasDiagrams: false,
    hasTikz: false,
    hasCharts: false,
    hasWidgets: false,
    hasMeta: false,
    highlights: true,
    indents: true,
    textIntroducesLists: true,
    revealjs: undefined,
    slideLevel: undefined,
    copies: new Map(),
    texHeader: []
  })
)

const diagramLanguages = ['vega', 'vega-lite', 'plantuml', 'dot', 'mermaid'] as const

export function diagramLanguageOf({lang}: Code): (typeof diagramLanguages)[number] | undefined {
  return diagramLanguages.find((known) => known === lang?.toLowerCase())
}

/** Whether a build draws a block of code as a diagram. */
export function isDrawn({settings}: Run, code: Code): boolean {
  const language = diagramLanguageOf(code)
  // A plain fence of Mermaid is left to a host's own script.
  const isOn = settings.get('features.diagrams') && language !== 'mermaid'
  return language !== undefined && (isOn || code.data?.snekDiagram !== undefined)
}
