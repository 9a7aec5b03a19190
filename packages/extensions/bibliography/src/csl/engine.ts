import {Recent} from '../recent.ts'
import type {Citeproc, Engine, System, Token, XmlNode} from './packages.ts'
import {rememberRenderings} from './renderings.ts'

interface Compiled {
  engine: Engine
  /** The locales that it has read, by tag. */
  locales: Map<string, XmlNode>
}

const idle = new Recent<Compiled>(16)

/**
 * Give `action` a citeproc engine with the same results and less work. The shortcuts reach into
 * citeproc, so a test compares the two engines.
 */
export function withFastEngine<Result>(
  citeproc: Citeproc,
  system: System,
  style: XmlNode,
  language: string,
  action: (engine: Engine) => Result
): Result {
  // citeproc's own comparison makes a new collator for each pair of strings.
  const options = {sensitivity: 'base', ignorePunctuation: true, numeric: true} as const
  const {stringCompare} = citeproc
  citeproc.stringCompare = new Intl.Collator(language, options).compare
  try {
    const key = JSON.stringify([language, style])
    const compiled = emptied(idle.take(key), system) ?? compile(citeproc, system, style, language)
    disambiguateOnlyClashes(compiled.engine)
    renderSortKeysOnDemand(citeproc, compiled.engine)
    const result = action(compiled.engine)
    // An engine that has thrown is in no state to be used again.
    idle.put(key, compiled)
    return result
  } finally {
    citeproc.stringCompare = stringCompare
  }
}

function compile(citeproc: Citeproc, system: System, style: XmlNode, language: string): Compiled {
  const locales = new Map<string, XmlNode>()
  const retrieveLocale = (tag: string): XmlNode => {
    const locale = system.retrieveLocale(tag)
    locales.set(tag, locale)
    return locale
  }
  const engine = new citeproc.Engine(
    {...system, retrieveLocale},
    structuredClone(style),
    language,
    true
  )
  skipPlainText(engine)
  rememberRenderings(engine, style)
  return {engine, locales}
}

/** An earlier document's engine without that document's works, if its locales still hold. */
function emptied(compiled: Compiled | undefined, system: System): Compiled | undefined {
  if (!compiled) return undefined
  const {engine, locales} = compiled
  if ([...locales].some(([tag, locale]) => system.retrieveLocale(tag) !== locale)) return undefined
  engine.restoreProcessorState()
  Object.assign(engine.sys, system)
  return compiled
}

/** Skip disambiguation for a work whose citation is unique already. */
function disambiguateOnlyClashes({disambiguate, registry}: Engine): void {
  const run = disambiguate.run.bind(disambiguate)
  disambiguate.run = (cite) => {
    if (registry.ambigcites[cite]?.length !== 1) run(cite)
  }
}

/** citeproc compiles a pattern for each piece of text that it searches for tags and quotes. */
function skipPlainText({fun: {flipflopper}}: Engine): void {
  const processTags = flipflopper.processTags.bind(flipflopper)
  flipflopper.processTags = (blob) => {
    if (/[^\s\p{L}\p{N}.,:;()–-]/u.test(blob.blobs)) processTags(blob)
  }
}

/** The first sort key decides for most works, and APA has nine more. */
function renderSortKeysOnDemand(citeproc: Citeproc, engine: Engine): void {
  const {bibliography_sort: sort, registry} = engine
  const all = sort.tokens
  const ends = all.flatMap(({name, tokentype}, index) =>
    name === 'key' && tokentype === citeproc.END ? index + 1 : []
  )
  // Tokens name the next one by its index, so a key is reached by a jump from the first place.
  const programs = ends.map((end, key): Token[] => [
    {execs: [], next: ends[key - 1] ?? 1},
    ...all.slice(1, end)
  ])

  const render = (id: string, program: Token[]): string | undefined => {
    sort.tokens = program
    const [key] = citeproc.getSortKeys.call(engine, engine.retrieveItem(id), 'bibliography_sort')
    sort.tokens = all
    return key
  }

  // A style with a layout for each language sets that language before the first key.
  if (engine.opt.has_layout_locale) return
  registry.setsortkeys = () => {
    for (const [id, entry] of Object.entries(registry.registry)) {
      const keys = programs.slice(0, 1).map((program) => render(id, program))
      for (const [index, program] of [...programs.entries()].slice(1)) {
        const get = (): string | undefined =>
          Object.defineProperty(keys, index, {value: render(id, program)})[index]
        Object.defineProperty(keys, index, {get, configurable: true})
      }
      entry.sortkeys = keys
    }
  }
}
