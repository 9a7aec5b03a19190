import {
  assetsOf,
  type Document,
  didYouMean,
  type Extension,
  frontMatter,
  noteImage,
  outline,
  type Table,
  type Task
} from '@snekdown/core'
import {resolve} from 'pathe'
import type {Dialect} from './dialect.ts'
import {registry} from './registry.ts'
import {rules} from './rules.ts'
import {Halt, includesOf} from './shared/includes.ts'
import {MappedText} from './shared/mapped-text.ts'
import type {Given} from './shared/options.ts'
import {rebaseIncludedUrls} from './shared/rebase.ts'

export type {DialectOptions} from './registry.ts'

export const dialectNames: readonly string[] = [...registry.keys(), 'snekdown']

interface Choice {
  name: string
  dialect: Dialect | undefined
  given: Given
}

const includedUrls: Extension = {
  name: 'included-urls',
  transform: (document) => ({
    preprocess: rebaseIncludedUrls(document),
    prepare: {
      image({url}, place) {
        const {images, missingImages} = assetsOf(document)
        // Missing, though not yet noted: a dialect has said so in its own words.
        if (images.has(url) || !missingImages.has(url)) noteImage(document, url, place)
      }
    }
  })
}

/** What makes a processor read some dialects, each after the one before. */
export function dialectExtensions(
  chosen: ReadonlyMap<string, Table>,
  settings: Table
): Extension[] {
  const choices = Array.from(chosen, ([name, own]): Choice => {
    return {name, dialect: registry.get(name), given: {own, settings}}
  })
  const dialects: Extension = {
    name: 'dialects',
    sharesSettings: true,
    transform: (document) => ({preprocess: () => replaceEntry(document, choices)})
  }
  const brought = choices.flatMap(({dialect, given}) => dialect?.extensions?.(given) ?? [])
  return [dialects, frontMatter, includedUrls, outline, ...brought]
}

function* replaceEntry(document: Document, choices: readonly Choice[]): Task {
  const entry = {...document.entry, text: document.entry.text.replace(/^\uFEFF/, '')}
  const context = {document, includes: includesOf(document), cwd: resolve(document.file.cwd)}
  let text = MappedText.of(entry)

  try {
    for (const {name, dialect, given} of choices) {
      if (!dialect) reportUnknown(document, name)
      const result = dialect?.expand(text, {...context, given}) ?? text
      text = result instanceof MappedText ? result : yield* result
    }
  } catch (error) {
    if (!(error instanceof Halt)) document.reportProblem(error, {source: entry})
    text = MappedText.empty
  }

  document.entry = text.toSource(entry)
  if (choices.some(({dialect}) => dialect?.parsesItself)) return
  const [tree] = yield* document.parse([{source: document.entry}])
  if (tree) document.tree = tree
}

function reportUnknown(document: Document, name: string): void {
  const hint = didYouMean(name, dialectNames) || `. Use one of ${dialectNames.join(', ')}`
  const reason = `Unknown dialect \`${name}\`${hint}`
  document.report(rules['dialect-unknown'], reason, {source: document.entry})
}
