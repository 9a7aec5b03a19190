import {coreRules, isInside, isTable, Problem, reasonOf, type Site, targetOf} from '@snekdown/core'
import {resolve} from 'pathe'
import type {Context} from '../dialect.ts'
import {rules} from '../rules.ts'
import type {MappedText} from '../shared/mapped-text.ts'
import {readOptions} from '../shared/options.ts'
import {mayWrite} from '../shared/output.ts'
import {type Config, configKinds} from './options.ts'

/** Nothing if the text is no configuration, which is reported. */
export function readConfig(text: MappedText, {document}: Context): Config | undefined {
  let own: unknown
  try {
    own = JSON.parse(text.value)
  } catch (error) {
    const [, reason, offset] =
      /^(.*?)(?: in JSON at position (\d+)|, ".*|, \.\.\.|$)/s.exec(reasonOf(error)) ?? []
    const site = text.siteAt(Number(offset ?? 0))
    return document.report(rules['config-invalid'], `Invalid JSON: ${reason}`, site) ?? undefined
  }

  if (isTable(own)) return readOptions(document, {own, settings: {}}, configKinds, text.siteAt(0))
  const reason = 'Expected an object such as `{"build": "README.md", "files": ["main.md"]}`'
  return document.report(rules['config-invalid'], reason, text.siteAt(0)) ?? undefined
}

/** Where a value stands in the configuration. */
export function siteOfValue(text: MappedText, value: string): Site {
  return text.siteAt(Math.max(text.value.indexOf(JSON.stringify(value)), 0))
}

/** Make the file that `build` names the output. It goes where the inputs were found. */
export function nameOutput({build, files = []}: Config, {document, cwd}: Context): void {
  const {loader, folder, options} = document
  const target = targetOf(document)
  target.format = 'md'
  if (build === undefined || target.chosen) return

  const fromCwd =
    isInside(loader.root, cwd) && files.every((file) => loader.kind(resolve(cwd, file)))
  const output = resolve(fromCwd ? cwd : folder, build.replaceAll('\\', '/'))
  if (!mayWrite(document, output) || (options.safe && !/\.(?:md|markdown)$/i.test(output))) {
    const reason = `\`build\` must be a Markdown file inside the root folder. Give \`${build}\` as the output instead`
    throw new Problem(coreRules['outside-root'], reason)
  }
  target.output = output
}
