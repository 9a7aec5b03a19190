import type {VFile} from 'vfile'
import type {Document} from './document.ts'
import {type Extension, type Phase, phases, type Steps} from './extension.ts'
import {sanitize} from './safe/sanitize.ts'
import {loadSettings} from './settings/load.ts'
import type {Task} from './task.ts'
import {tidy} from './tidy.ts'
import {type Visitors, walk} from './walk.ts'

/** What a processed file tells its host. */
export interface SnekdownData {
  /** The absolute path of every file that was read. */
  dependencies: string[]
  /** Files that would have been read, had they existed. */
  missing: string[]
  /** Folders in which a new file could match an import's pattern. */
  folders: string[]
}

declare module 'vfile' {
  interface DataMap {
    snekdown: SnekdownData
  }
}

const documents = new WeakMap<VFile, Document>()

/** The document that was made from a file, for plugins further down the pipeline. */
export function documentOf(file: VFile): Document | undefined {
  return documents.get(file)
}

/** Give `document.tree` its meaning. Mistakes become messages on the file. */
export function* transform(document: Document, extensions: readonly Extension[]): Task {
  documents.set(document.file, document)
  loadSettings(
    document,
    extensions.some(({sharesSettings}) => sharesSettings)
  )
  const plans = extensions.map((extension): Steps => extension.transform?.(document) ?? {})

  for (const phase of phases) {
    if (phase === 'finish') tidy(document.tree)
    yield* runPhase(document, plans, phase)
  }

  if (document.options.safe) sanitize(document)
  publishDependencies(document)
}

export function publishDependencies({file, loader}: Document): void {
  file.data.snekdown = {
    dependencies: [...loader.dependencies],
    missing: [...loader.missing],
    folders: [...loader.globbed]
  }
}

export function* runPhase(document: Document, plans: readonly Steps[], phase: Phase): Task {
  const visitors: Visitors[] = []
  for (const step of plans.flatMap((plan) => plan[phase] ?? [])) {
    if (typeof step !== 'function') visitors.push(step)
    else yield* (step() as Task | undefined) ?? []
  }
  if (visitors.length > 0) walk(document, visitors)
}
