import type {Extension as FromMarkdown} from 'mdast-util-from-markdown'
import type {Options as ToMarkdown} from 'mdast-util-to-markdown'
import type {Extension as Syntax} from 'micromark-util-types'
import type {DocumentData, UrlOfId} from './file-data-types.ts'
import type {Kind} from './kinds.ts'
import type {Writable} from './lowering/lower.ts'
import type {Rule} from './messages/rule.ts'
import type {Reuse} from './reuse.ts'
import type {Run} from './run.ts'
import type {Setting} from './settings/custom.ts'
import type {SettingKey} from './settings/schema.ts'
import type {Task} from './task.ts'
import type {Visitors} from './walk.ts'

/** The stages of a transform. Every extension finishes one before any starts the next. */
export const phases = [
  // Read the settings that files hold.
  'configure',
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
  // Give headings ids, and turn syntax into resolved nodes, in reading order.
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
export interface Extension extends Writable {
  /** A processor keeps one extension of each name. */
  name: string
  requires?: readonly Extension[]
  syntax?: Syntax
  /** Its syntax counts only in documents that turn this setting on. */
  enabledBy?: SettingKey
  /** The name of a micromark construct. A host that has it keeps its own syntax instead. */
  yieldsTo?: string
  fromMarkdown?: FromMarkdown | FromMarkdown[]
  toMarkdown?: ToMarkdown
  /** Whether it reads keys of its own from the `settings` option, so that none is unknown. */
  sharesSettings?: boolean
  /** The kinds of numbered things that it adds, by name. */
  kinds?: Readonly<Record<string, Kind>>
  /** The settings that it adds to manifests, front matter and options. */
  settings?: readonly Setting<unknown>[]
  /** The rules of its messages, from `defineRules`. */
  rules?: Readonly<Record<string, Rule>>
  /** Called once for each run, so its closure may hold that run's state. */
  transform?: (run: Run) => Steps
  /** Its part of `file.data.snekdown`, for a host. */
  data?: (run: Run, urlOf: UrlOfId) => Partial<DocumentData>
  /** Without it, a `transform` makes `watch` and editors resolve every block after each edit. */
  reuse?: Reuse
}

/** Check the shape of an extension, and give it its types. */
export function defineExtension(extension: Extension): Extension {
  const {name, kinds = {}, rules = {}, settings = []} = extension
  const expect = (value: string, form: RegExp, what: string): void => {
    if (typeof value === 'string' && form.test(value)) return
    throw new TypeError(`In the extension \`${name}\`: \`${value}\` is not ${what}`)
  }
  expect(name, /\S/, 'a name')
  for (const kind of Object.keys(kinds)) expect(kind, /^[a-z]\w*$/, 'a kind such as `puzzle`')
  for (const id of Object.keys(rules))
    expect(id, /^[a-z][a-z\d-]*$/, 'a rule id such as `puzzle-empty`')
  for (const {key} of settings) {
    expect(
      key,
      /^[a-z]\w*(?:\.\*)?(?:\.[a-z][a-z\d_]*)+$/,
      'a setting such as `puzzles.show_hints`'
    )
  }
  return extension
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

/** A transform that declares nothing turns reuse off, so forgetting to is slow and never wrong. */
export function allowsReuse({transform, reuse}: Extension): boolean {
  return transform === undefined || reuse !== undefined
}
