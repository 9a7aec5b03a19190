import {VFile} from 'vfile'
import type {RunOptions} from '../options.ts'
import {parseNothing, Run} from '../run.ts'
import {applyOptions} from './apply.ts'
import {loadSettingFiles} from './load.ts'
import type {Settings} from './settings.ts'

/** Front matter is read this early only if it may switch syntax on. */
const frontMatterWithSwitch =
  /^---[ \t]*\r?\n((?:(?!---).*\r?\n)*?.*(?:dollars|at.citations|\bclass\b)[\s\S]*?\n)---/

/**
 * The settings of a file that is not parsed yet, for those that decide its syntax. Without a
 * `value`, the file is read. The real run reports whatever is wrong.
 */
export function earlySettings(file: VFile, options: RunOptions): Settings {
  const {cwd, path, value, data} = file
  const run = new Run(
    new VFile({cwd, data, ...(path && {path}), ...(value && {value})}),
    options,
    parseNothing
  )
  const {entry} = run
  run.attempt({source: entry}, () => {
    const {text} = value === undefined && entry.path ? run.loader.readText(entry.path) : entry
    const yaml = text.match(frontMatterWithSwitch)?.[1]
    if (yaml) run.tree.children = [{type: 'yaml', value: yaml}]
    applyOptions(run, true)
    loadSettingFiles(run)
  })
  return run.settings
}
