import {isInside, outputPlanOf, resolve, type Site, type Task} from '@snekdown/core'
import type {Context, MappedText} from '@snekdown/dialect-shared'
import {readDataFile, readOptions, setOutput} from '@snekdown/dialect-shared'
import {type Config, configKinds} from './options.ts'

/** Read the configuration. Reports an invalid one, and returns nothing. */
export function* readConfig(text: MappedText, {run}: Context): Task<Config | undefined> {
  const own = yield* readDataFile(run, text.toSource(run.entry))
  return own && readOptions(run, {own, settings: {}}, configKinds, text.siteAt(0))
}

/** Where a value stands in the configuration. */
export function siteOfValue(text: MappedText, value: string): Site {
  return text.siteAt(Math.max(text.value.indexOf(JSON.stringify(value)), 0))
}

/** Make the file that `build` names the output. It goes where the inputs were found. */
export function nameOutput({build, files = []}: Config, {run, cwd}: Context): void {
  const {loader, folder} = run
  const target = outputPlanOf(run)
  target.format = 'md'
  if (build === undefined || target.chosen) return

  const fromCwd =
    isInside(loader.root, cwd) && files.every((file) => loader.kind(resolve(cwd, file)))
  const rule = {key: 'build', what: 'a Markdown file', safe: /\.(?:md|markdown)$/i}
  setOutput(run, build, fromCwd ? cwd : folder, rule)
}
