import {type Extension, isTable, platform, type Table} from '@snekdown/core'
import {lateExtensions} from './late.ts'
import type {Options} from './options.ts'

export type DialectLibrary = typeof import('@snekdown/dialect-registry')

export const importDialects = (): Promise<DialectLibrary> => import('@snekdown/dialect-registry')

/** The dialects that options ask for and that rewrite text, each with its own options. */
export function foreignDialects(options: Options): Map<string, Table> {
  const chosen = listed(options)
  for (const name of ['snekdown', 'pandoc', 'quarto']) chosen.delete(name)
  return chosen
}

/** The dialect with a syntax of its own that options ask for. Quarto's includes Pandoc's. */
export function markupDialect(options: Options): 'pandoc' | 'quarto' | undefined {
  const chosen = listed(options)
  return (['quarto', 'pandoc'] as const).find((name) => chosen.has(name))
}

export function needsDialectLibrary(options: Options): boolean {
  return foreignDialects(options).size > 0 || markupDialect(options) !== undefined
}

export function readsSnekdown(options: Options): boolean {
  const chosen = listed(options)
  return chosen.size === 0 || chosen.has('snekdown')
}

/** The code of the dialects loads here, if one is asked for and `library` is not given. */
export function chooseDialects(options: Options, library?: DialectLibrary): Extension[] {
  const chosen = foreignDialects(options)
  if (chosen.size === 0) return []
  const from = ({dialectExtensions}: DialectLibrary): Extension[] =>
    dialectExtensions(chosen, options.settings ?? {})

  const loaded = library ?? platform.load('#dialects', importDialects)
  if (!(loaded instanceof Promise)) return from(loaded)
  // Snekdown's own extensions bring these two.
  const present = readsSnekdown(options) ? ['front-matter', 'outline'] : []
  const missing = loaded.then((late) => from(late).filter(({name}) => !present.includes(name)))
  return [{...lateExtensions('dialects', missing), sharesSettings: true}]
}

/** As `chooseDialects`, for Pandoc's or Quarto's Markdown. */
export function chooseMarkup(options: Options, library?: DialectLibrary): Extension[] {
  const name = markupDialect(options)
  if (!name) return []
  const loaded = library ?? platform.load('#dialects', importDialects)
  if (!(loaded instanceof Promise)) return loaded.markupExtensions[name]()
  const late = loaded.then(({markupExtensions}) => [parseAgain, ...markupExtensions[name]()])
  return [lateExtensions('markup', late)]
}

/** The entry was parsed while the dialect's syntax was still loading. */
const parseAgain: Extension = {
  name: 'parse-again',
  transform: (run) => ({
    configure() {
      run.tree = run.parse(run.entry)
    }
  })
}

function listed({dialects}: Options): Map<string, Table> {
  const entries: [string, unknown][] = isTable(dialects)
    ? Object.entries(dialects)
    : [dialects ?? []].flat().map((name) => [String(name), true])
  return new Map(entries.flatMap(([name, own]) => (own ? [[name, isTable(own) ? own : {}]] : [])))
}
