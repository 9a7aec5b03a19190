import type {Extension as FromMarkdown} from 'mdast-util-from-markdown'
import type {Options as ToMarkdown} from 'mdast-util-to-markdown'
import type {Extension as Syntax} from 'micromark-util-types'
import type {Document} from './document.ts'
import type {Task} from './task.ts'
import type {Visitors} from './walk.ts'

/** The stages of a transform. Every extension finishes one before any starts the next. */
export const phases = [
  // Rewrite the entry's text.
  'preprocess',
  // Splice imports in. After this, the settings are final.
  'expand',
  // Read entries and terms.
  'load',
  // Fill templates in. After this, all content is in the tree.
  'instantiate',
  // Note definitions, wherever they stand.
  'collect',
  // Fill values in, read metadata, and claim the ids that authors chose.
  'prepare',
  // Give headings ids, and turn syntax into standard nodes, in reading order.
  'resolve',
  // Number what references point at.
  'number',
  // Point references and links at their targets.
  'link',
  // Insert lists of contents, entries and terms.
  'insert',
  // The tree is final: check it, and fetch what it needs.
  'finish'
] as const

export type Phase = (typeof phases)[number]

/** In each phase the functions run first; then all visitors share one walk. */
export type Step = (() => Task) | (() => void) | Visitors

export type Steps = Partial<Record<Phase, Step | Step[]>>

/** One feature: its syntax, its nodes and their meaning. */
export interface Extension {
  /** A processor keeps one extension of each name. */
  name: string
  requires?: readonly Extension[]
  syntax?: Syntax
  /** The name of a micromark construct. A host that has it keeps its own syntax instead. */
  yieldsTo?: string
  fromMarkdown?: FromMarkdown | FromMarkdown[]
  toMarkdown?: ToMarkdown
  /** Whether it reads keys of its own from the `settings` option, so that none is unknown. */
  sharesSettings?: boolean
  /** Called once for each document, so its closure may hold that document's state. */
  transform?: (document: Document) => Steps
}

/** Extensions and all that they require, each once, the required first. A listed one wins. */
export function withRequired(listed: readonly Extension[]): Extension[] {
  const chosen = new Map(listed.map((extension) => [extension.name, extension]))
  const ordered = new Map<string, Extension>()

  function add(wanted: Extension): void {
    const extension = chosen.get(wanted.name) ?? wanted
    if (ordered.has(extension.name)) return
    extension.requires?.forEach(add)
    ordered.set(extension.name, extension)
  }

  listed.forEach(add)
  return [...ordered.values()]
}
