import type {VFile} from 'vfile'
import {preloadLibraries} from '#libraries'
import {preloadParts} from '#parts'
import {checkNesting} from './check-nesting.ts'
import {type Extension, type Phase, phases, type Steps} from './extension.ts'
import {isTranslated, kindsOf, labelSetting} from './kinds.ts'
import {writablesOf} from './lowering/lower.ts'
import {didYouMean} from './messages/suggest.ts'
import {markOrigins} from './origins.ts'
import {sanitize} from './parts.ts'
import type {Run} from './run.ts'
import {applyOptions} from './settings/apply.ts'
import {type Task, wait} from './task.ts'
import {tidy} from './tidy.ts'
import {type Visitors, walk} from './walk.ts'

const runs = new WeakMap<VFile, Run>()

/** The run over a file, for plugins further down the pipeline. */
export function runOf(file: VFile): Run | undefined {
  return runs.get(file)
}

/** Give `run.tree` its meaning. Mistakes become messages on the file. */
export function* transform(run: Run, extensions: readonly Extension[]): Task {
  runs.set(run.file, run)
  for (const extension of extensions) register(run, extension)
  applyOptions(
    run,
    extensions.some(({sharesSettings}) => sharesSettings)
  )
  const plans = extensions.map((extension) => planOf(run, extension))

  for (const phase of phases) {
    yield* preload(run)
    // By now the tree has all of its content and footnotes.
    if (phase === 'prepare') checkNesting(run)
    if (phase === 'finish') {
      tidy(run.tree, run.origins)
      markOrigins(run)
    }
    yield* runPhase(run, plans, phase)
  }

  if (run.options.safe) sanitize(run)
}

/** In a browser, wait for the code that the next phase may need. */
function* preload(run: Run): Task {
  const readsMarkup = yield* preloadLibraries(run)
  if (readsMarkup || run.options.safe || isTranslated(run)) yield* wait(preloadParts())
}

/** Tell a run of an extension's kinds, settings and lowerings. */
export function register(run: Run, extension: Extension): void {
  const kinds = Object.entries(extension.kinds ?? {})
  const settings = [...(extension.settings ?? []), ...kinds.map(([name]) => labelSetting(name))]
  for (const [name, kind] of kinds) kindsOf(run).set(name, kind)
  for (const setting of settings) run.settings.custom.set(setting.key, setting)
  writablesOf(run).push(extension)
}

function planOf(run: Run, {name, transform}: Extension): Steps {
  const steps = transform?.(run) ?? {}
  const unknown = Object.keys(steps).find((key) => !phases.some((phase) => phase === key))
  if (unknown === undefined) return steps
  throw new TypeError(
    `The extension \`${name}\` has the unknown phase \`${unknown}\`${didYouMean(unknown, phases)}`
  )
}

export function* runPhase(run: Run, plans: readonly Steps[], phase: Phase): Task {
  const visitors: Visitors[] = []
  for (const step of plans.flatMap((plan) => plan[phase] ?? [])) {
    if (typeof step !== 'function') visitors.push(step)
    else yield* (step() as Task | undefined) ?? []
  }
  if (visitors.length > 0) walk(run, visitors)
}
