import {didYouMean} from '@snekdown/core'
import type {Context} from '../dialect.ts'
import {rules} from '../rules.ts'
import {type Given, readOptions, texts} from '../shared/options.ts'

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

export function activeModules({document, given}: Context): Set<Module> {
  readOptions<{exclude?: string[]}>(document, given, {exclude: texts})
  const active = new Set<string>(modules)
  for (const name of new Set(excluded(given))) {
    if (active.delete(name) || name === '') continue
    const reason = `Cannot exclude the unknown module \`${name}\`${didYouMean(name, modules)}`
    document.report(rules['dialect-option-unknown'], reason, {source: document.entry})
  }
  return active as Set<Module>
}

export function excluded({own, settings}: Given): string[] {
  return (texts.read(settings.exclude ?? own.exclude) ?? []).map((name) =>
    name.trim().toLowerCase()
  )
}
