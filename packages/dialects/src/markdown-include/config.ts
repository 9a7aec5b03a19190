import {isInside, type Site, type Task, targetOf} from '@snekdown/core'
import {resolve} from 'pathe'
import type {Context} from '../dialect.ts'
import {readDataFile} from '../shared/data-files.ts'
import type {MappedText} from '../shared/mapped-text.ts'
import {readOptions} from '../shared/options.ts'
import {setOutput} from '../shared/output.ts'
import {type Config, configKinds} from './options.ts'

/** Nothing if the text is no configuration, which is reported. */
export function* readConfig(text: MappedText, {document}: Context): Task<Config | undefined> {
  const own = yield* readDataFile(document, text.toSource(document.entry))
  return own && readOptions(document, {own, settings: {}}, configKinds, text.siteAt(0))
}

/** Where a value stands in the configuration. */
export function siteOfValue(text: MappedText, value: string): Site {
  return text.siteAt(Math.max(text.value.indexOf(JSON.stringify(value)), 0))
}

/** Make the file that `build` names the output. It goes where the inputs were found. */
export function nameOutput({build, files = []}: Config, {document, cwd}: Context): void {
  const {loader, folder} = document
  const target = targetOf(document)
  target.format = 'md'
  if (build === undefined || target.chosen) return

  const fromCwd =
    isInside(loader.root, cwd) && files.every((file) => loader.kind(resolve(cwd, file)))
  const rule = {key: 'build', what: 'a Markdown file', safe: /\.(?:md|markdown)$/i}
  setOutput(document, build, fromCwd ? cwd : folder, rule)
}
