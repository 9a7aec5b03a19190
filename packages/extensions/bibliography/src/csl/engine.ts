import type {Citeproc, Engine, System, Token, XmlNode} from './packages.ts'

/**
 * A citeproc engine with the same results and less work. The shortcuts reach into
 * citeproc, so a test compares the two engines.
 */
export function createFastEngine(
  citeproc: Citeproc,
  system: System,
  style: XmlNode,
  language: string
): Engine {
  // citeproc's own comparison makes a new collator for each pair of strings.
  const options = {sensitivity: 'base', ignorePunctuation: true, numeric: true} as const
  const {stringCompare} = citeproc
  citeproc.stringCompare = new Intl.Collator(language, options).compare
  try {
    const engine = new citeproc.Engine(system, style, language, true)
    disambiguateOnlyClashes(engine)
    renderSortKeysOnDemand(citeproc, engine)
    skipPlainText(engine)
    return engine
  } finally {
    citeproc.stringCompare = stringCompare
  }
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
