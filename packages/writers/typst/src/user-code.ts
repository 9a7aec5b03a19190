// Typst that users write: a template of their own, and raw blocks.

import {Problem, type Site, type Source, siteAt, splitLines} from '@snekdown/core'
import type {PreparedDocument} from '@snekdown/prepare'
import {rules as assetRules, type NamedFile, openNamedFile} from '@snekdown/prepare'
import {dirname, extname, join, relative} from 'pathe'
import {rules} from './rules.ts'

export interface OwnTemplate {
  /** The path of the template among `files`. */
  entry: string
  /** The names that it defines. */
  names: Set<string>
  /** It and the files that it names, by their paths from the root. */
  files: Map<string, Uint8Array>
  sources: Map<string, OwnSource>
}

export interface OwnSource {
  source: Source
  /** How many lines of ours Typst gets before it. */
  added: number
}

const helpersFile = 'snekdown-helpers.typ'
const helpersImport = `#import "${helpersFile}": *\n`

/** Code, which raw text and comments only look like. */
const tokens = /`[^`]*`|(?<!:)\/\/.*|\/\*[\s\S]*?\*\/|"(?:[^"\\\n]|\\.)*"/g
const packageName = /^"(?:@|\\u\{0*40\})[\w-]*(?:\/|"$)/
const computedImport = /(?:#|^[ \t]*|[{;][ \t]*)(?:import|include)[ \t]*\(/m

/** Whether the code is free of packages, which Typst would download. If not, that is reported. */
export function checkForPackages(
  document: PreparedDocument,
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
  document.report(rules['typst-package'], reason, siteFor(found.index))
  return false
}

/**
 * The file that `pdf.template` names. Typst itself reads nothing from the disk, so each string in
 * the template that is the path of a file inside the root is read here. It can call what
 * `helpers` defines.
 */
export function readOwnTemplate(
  document: PreparedDocument,
  helpers: string
): OwnTemplate | undefined {
  const files = new Map<string, Uint8Array>()
  const sources = new Map<string, OwnSource>()

  function add(file: NamedFile): void {
    const name = relative(document.root, file.path)
    if (files.has(name)) return
    if (extname(name) !== '.typ') return void files.set(name, file.bytes())
    const source = file.text()
    const {text} = source
    files.set(name, Buffer.from(text))
    sources.set(name, {source, added: 0})
    checkForPackages(document, text, (offset) => siteAtOffset(source, offset))
    for (const {0: token, index} of text.matchAll(tokens)) {
      if (!/^"[^\\:/][^\\:]*\.\w+"$/.test(token)) continue
      document.attempt(siteAtOffset(source, index), () => {
        const linked = file.linked(token.slice(1, -1))
        if (linked) add(linked)
      })
    }
  }

  function open(file: NamedFile, typed: string): OwnTemplate {
    if (extname(file.path) !== '.typ') {
      throw new Problem(rules['typst-failed'], `The template \`${typed}\` must be a \`.typ\` file`)
    }
    add(file)
    const entry = relative(document.root, file.path)
    const source = file.text()
    const {text} = source
    sources.set(entry, {source, added: 1})
    const defined = text.matchAll(/^#let +([\w-]+)/gm)
    files.set(entry, Buffer.from(helpersImport + text))
    files.set(join(dirname(entry), helpersFile), Buffer.from(helpers))
    return {entry, names: new Set(Array.from(defined, ([, name = '']) => name)), files, sources}
  }

  return openNamedFile(document, 'pdf.template', open, assetRules['pdf-template-ignored'])
}

export function siteAtOffset(source: Source, offset: number): Site {
  const lines = splitLines(source.text.slice(0, offset))
  return siteAt(source, lines.length, (lines.at(-1)?.length ?? 0) + 1)
}
