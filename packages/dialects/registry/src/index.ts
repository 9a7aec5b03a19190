import {
  assetsOf,
  didYouMean,
  type Extension,
  frontMatter,
  noteImage,
  outline,
  type Run,
  resolve,
  type Table,
  type Task
} from '@snekdown/core'
import {pandocExtensions} from '@snekdown/dialect-pandoc'
import {quartoExtensions} from '@snekdown/dialect-quarto'
import type {Dialect, Given} from '@snekdown/dialect-shared'
import {Halt, includesOf, MappedText, rebaseIncludedUrls, rules} from '@snekdown/dialect-shared'
import {registry} from './registry.ts'

export type {DialectOptions} from './registry.ts'

export function dialectNames(): string[] {
  return [...registry.keys(), 'pandoc', 'quarto', 'snekdown']
}

/** The dialects that have a syntax of their own, and rewrite no text. */
export const markupExtensions = {pandoc: pandocExtensions, quarto: quartoExtensions}

interface Choice {
  name: string
  dialect: Dialect | undefined
  given: Given
}

const includedUrls: Extension = {
  name: 'included-urls',
  transform: (run) => ({
    preprocess: rebaseIncludedUrls(run),
    prepare: {
      image({url}, place) {
        const {images, missingImages} = assetsOf(run)
        // Missing, though not yet noted: a dialect has said so in its own words.
        if (images.has(url) || !missingImages.has(url)) noteImage(run, url, place)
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
    transform: (run) => ({preprocess: () => replaceEntry(run, choices)})
  }
  const brought = choices.flatMap(({dialect, given}) => dialect?.extensions?.(given) ?? [])
  return [dialects, frontMatter, includedUrls, outline, ...brought]
}

function* replaceEntry(run: Run, choices: readonly Choice[]): Task {
  const entry = {...run.entry, text: run.entry.text.replace(/^\uFEFF/, '')}
  const context = {run, includes: includesOf(run), cwd: resolve(run.file.cwd)}
  let text = MappedText.of(entry)

  try {
    for (const {name, dialect, given} of choices) {
      if (!dialect) reportUnknown(run, name)
      const result = dialect?.expand(text, {...context, given}) ?? text
      text = result instanceof MappedText ? result : yield* result
    }
  } catch (error) {
    if (!(error instanceof Halt)) run.reportProblem(error, {source: entry})
    text = MappedText.empty
  }

  run.entry = text.toSource(entry)
  if (choices.some(({dialect}) => dialect?.parsesItself)) return
  run.tree = run.parse(run.entry)
}

function reportUnknown(run: Run, name: string): void {
  const hint = didYouMean(name, dialectNames()) || `. Use one of ${dialectNames().join(', ')}`
  const reason = `Unknown dialect \`${name}\`${hint}`
  run.report(rules['dialect-unknown'], reason, {source: run.entry})
}
