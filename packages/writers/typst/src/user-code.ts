// Typst that users write: a template of their own, and raw blocks.

import {
  Problem,
  type Run,
  resolve,
  type Site,
  type Source,
  siteAt,
  splitLines
} from '@snekdown/core'
import {rules as assetRules} from '@snekdown/prepare'
import {dirname, extname, relative} from 'pathe'
import {rules} from './rules.ts'

export interface OwnTemplate {
  /** The path of the template among `files`. */
  entry: string
  /** The names that it defines. */
  names: Set<string>
  /** It and the files that it names, by their paths from the root. */
  files: Map<string, Uint8Array>
  sources: Map<string, Source>
}

/** Code, which raw text and comments only look like. */
const tokens = /`[^`]*`|(?<!:)\/\/.*|\/\*[\s\S]*?\*\/|"(?:[^"\\\n]|\\.)*"/g
const packageName = /^"(?:@|\\u\{0*40\})[\w-]*(?:\/|"$)/
const computedImport = /(?:#|^[ \t]*|[{;][ \t]*)(?:import|include)[ \t]*\(/m

/** Whether the code is free of packages, which Typst would download. If not, that is reported. */
export function checkForPackages(
  run: Run,
  code: string,
  siteFor: (offset: number) => Site
): boolean {
  const named = [...code.matchAll(tokens)].find(
    ([token]) => packageName.test(token) && token !== '"@"'
  )
  const found = named ?? computedImport.exec(code)
  if (!found) return true
  const reason =
    'Snekdown fetches no Typst package. Copy its files into the project, and import them by a path in quotes'
  run.report(rules['typst-package'], reason, siteFor(found.index))
  return false
}

/**
 * The file that `pdf.template` names. Typst itself reads nothing from the disk, so each string in
 * the template that is the path of a file inside the root is read here.
 */
export function readOwnTemplate(run: Run): OwnTemplate | undefined {
  const {settings, loader, options} = run
  const typed = settings.get('pdf.template')
  if (!typed) return undefined
  const site = settings.siteOf('pdf.template') ?? {source: run.entry}
  if (options.safe) {
    run.report(
      assetRules['pdf-template-ignored'],
      "The document's template is not used in safe mode",
      site
    )
    return undefined
  }

  const files = new Map<string, Uint8Array>()
  const sources = new Map<string, Source>()

  function add(path: string): void {
    const name = relative(loader.root, path)
    if (files.has(name)) return
    if (extname(path) !== '.typ') return void files.set(name, loader.read(path))
    const source = loader.readText(path)
    const {text} = source
    files.set(name, Buffer.from(text))
    sources.set(name, source)
    checkForPackages(run, text, (offset) => siteAtOffset(source, offset))
    for (const {0: token, index} of text.matchAll(tokens)) {
      if (!/^"[^\\:/][^\\:]*\.\w+"$/.test(token)) continue
      const folder = dirname(path)
      run.attempt(siteAtOffset(source, index), () => {
        const file = loader.find(token.slice(1, -1), [folder])
        if (file && loader.kind(file) === 'file') add(resolve(file))
      })
    }
  }

  return run.attempt(site, () => {
    const path = loader.locate(typed, run.foldersFor(site.source))
    if (extname(path) !== '.typ') {
      throw new Problem(rules['typst-failed'], `The template \`${typed}\` must be a \`.typ\` file`)
    }
    add(path)
    const entry = relative(loader.root, path)
    const defined = sources.get(entry)?.text.matchAll(/^#let +([\w-]+)/gm) ?? []
    return {entry, names: new Set(Array.from(defined, ([, name = '']) => name)), files, sources}
  })
}

export function siteAtOffset(source: Source, offset: number): Site {
  const lines = splitLines(source.text.slice(0, offset))
  return siteAt(source, lines.length, (lines.at(-1)?.length ?? 0) + 1)
}
