import {didYouMean} from '@snekdown/core'
import type {Context} from '@snekdown/dialect-shared'
import {type Given, readOptions, rules, texts} from '@snekdown/dialect-shared'

const modules = [
  'include',
  'includeurl',
  'includecode',
  'tableofcontents',
  'reference',
  'youtubeembed',
  'latexrender'
] as const

export type Module = (typeof modules)[number]

export interface MarkdownPpOptions {
  /** Modules whose directives stay as they are. @default [] */
  exclude?: readonly Module[] | undefined
}

export function activeModules({run, given}: Context): Set<Module> {
  readOptions<{exclude?: string[]}>(run, given, {exclude: texts})
  const active = new Set<string>(modules)
  for (const name of new Set(excluded(given))) {
    if (active.delete(name) || name === '') continue
    const reason = `Cannot exclude the unknown module \`${name}\`${didYouMean(name, modules)}`
    run.report(rules['dialect-option-unknown'], reason, {source: run.entry})
  }
  return active as Set<Module>
}

export function excluded({own, settings}: Given): string[] {
  return (texts.read(settings.exclude ?? own.exclude) ?? []).map((name) =>
    name.trim().toLowerCase()
  )
}
