import {didYouMean} from '@snekdown/core'
import type {Context} from '../dialect.ts'
import {rules} from '../rules.ts'
import {readOptions, texts} from '../shared/options.ts'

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
  const {exclude = []} = readOptions<{exclude?: string[]}>(document, given, {exclude: texts})
  const active = new Set<string>(modules)
  for (const name of new Set(exclude.map(moduleName))) {
    if (active.delete(name) || name === '') continue
    const reason = `Cannot exclude the unknown module \`${name}\`${didYouMean(name, modules)}`
    document.report(rules['dialect-option-unknown'], reason, {source: document.entry})
  }
  return active as Set<Module>
}

export function moduleName(typed: string): string {
  return typed.trim().toLowerCase()
}
