// Most edits change only ordinary content, and so no number, citation or macro. Such an edit needs
// no run over the book: only the blocks that it has touched are resolved, by themselves.
import {hasClockMoved, Run, runTask, type SnekdownMessage} from '@snekdown/core'
import {tiesOf} from '@snekdown/math/ties'
import {VFile} from 'vfile'
import {setupOf} from '../compile.ts'
import type {ParserSetup} from '../parse/parser.ts'
import {rememberingParser} from '../parse/remembered.ts'
import {givenOf, type ParsedFile} from '../settled/memory.ts'
import {hasLooseEnd} from '../settled/ordinary.ts'
import {sightingsOf} from '../settled/sightings.ts'
import {Threads} from '../threads/threads.ts'
import {differenceOf} from './difference.ts'
import {draftOf} from './draft.ts'
import {mask} from './mask.ts'
import {movedMessages} from './messages.ts'
import {regionOf, standsApart} from './region.ts'
import {type Showing, showingsOf} from './showings.ts'

/** How a new run would differ from the last result. */
export interface Revision {
  /** The edited blocks by themselves, before the edit and after it. */
  drafts: {old: Run; now: Run}
  messages: SnekdownMessage[]
}

/** For this long, a run that may have used the network stands for a new one. */
const remoteMilliseconds = 60_000
/** Only a run lets the cache drop the pieces that revisions have left in it. */
const mostRevisions = 200

/** Revises a finished run, one edit after another. Once it has given nothing, it is of no use. */
export class Reviser {
  readonly #run: Run
  readonly #madeAt = performance.now()
  /** The files that have been revised, as they are now. */
  readonly #files = new Map<string, ParsedFile & {showings: Showing[]}>()
  #messages: SnekdownMessage[]
  #count = 0
  #hasLooseEnds: boolean | undefined

  constructor(run: Run) {
    this.#run = run
    this.#messages = [...run.file.messages]
  }

  /** `paths` are all that have changed since the last result. Nothing if a new run is needed. */
  async revise(paths: Iterable<string>): Promise<Revision | undefined> {
    const run = this.#run
    const [path, another] = paths
    const isOld = run.options.allowRemote && performance.now() - this.#madeAt > remoteMilliseconds
    if (isOld || hasClockMoved(run) || ++this.#count > mostRevisions) return undefined
    if (!path || another || run.loader.reused.has(path)) return undefined

    const [given, setup] = [givenOf(run).files.get(path), setupOf(run)]
    const now = given && setup && (await this.#parse(path, setup))
    if (!now) return undefined
    const old = this.#files.get(path) ?? {...given, showings: showingsOf(run, given)}
    // A file that is saved unchanged asks for a new run.
    return old.text === now.text ? undefined : this.#revise(path, old, now, setup)
  }

  /** What is wrong with the new text is for a real run to report. */
  async #parse(path: string, setup: ParserSetup): Promise<ParsedFile | undefined> {
    const {file, options} = this.#run
    const {trees} = setup.cache
    if (!trees) return undefined
    const parser = rememberingParser({...setup, threads: new Threads(1)}, trees)
    const trial = new Run(new VFile({cwd: file.cwd, path: file.path}), options, parser)
    const source = trial.attempt({source: trial.entry}, () => trial.loader.readText(path))
    const [tree] = source ? await runTask(trial.parse([{source}])) : []
    return source && tree && trial.file.messages.length === 0
      ? {text: source.text, tree}
      : undefined
  }

  async #revise(
    path: string,
    old: ParsedFile & {showings: Showing[]},
    now: ParsedFile,
    {extensions}: ParserSetup
  ): Promise<Revision | undefined> {
    const run = this.#run
    const difference = differenceOf(old.text, now.text)
    const region = regionOf(old, now, difference)
    this.#hasLooseEnds ??= [...givenOf(run).files.values()].some(({tree}) =>
      hasLooseEnd(tree.children)
    )
    if (!standsApart(region, old.tree.children, old.showings, this.#hasLooseEnds)) return undefined

    const before = mask(region.old, {path, text: old.text}, difference)
    const after = mask(region.now, {path, text: now.text}, difference)
    if (!before || !after || JSON.stringify(before.atoms) !== JSON.stringify(after.atoms))
      return undefined
    const hasFormulas = before.formulas.length + after.formulas.length > 0
    if (hasFormulas && !this.#mayDraftFormulas(path)) return undefined

    const texts = {old: old.text, now: now.text}
    const messages = movedMessages(this.#messages, run.reporter.name(path), texts, difference)
    const oldDraft = messages && (await draftOf(run, extensions, before))
    const draft = oldDraft && (await draftOf(run, extensions, after))
    if (!draft) return undefined

    const {start} = region
    const added = region.now.map(() => old.showings[start])
    this.#files.set(path, {
      ...now,
      showings: old.showings.toSpliced(start, region.old.length, ...added)
    })
    this.#messages = messages
    return {drafts: {old: oldDraft, now: draft}, messages}
  }

  /** A draft has all of the book's macros. MathJax's scripts depend on what the formulas hold. */
  #mayDraftFormulas(path: string): boolean {
    const run = this.#run
    const hasAllMacros = sightingsOf(run).files.get(path) === tiesOf(run).definitions.length
    return hasAllMacros && !run.settings.get('features.include_mathjax')
  }
}
