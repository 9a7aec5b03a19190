const definition =
  /\\(?:(?:re)?newcommand|providecommand|DeclareMathOperator|[gex]?def|let)\*?\s*\{?(\\[a-z]+)/gi

/** Given formulas in reading order, gives back those that need none of the document's macros. */
export function standaloneTex(): (source: string) => string | undefined {
  const macros = new Set<string | undefined>()
  return (source) => {
    for (const [, name] of source.matchAll(definition)) macros.add(name)
    return source.match(/\\[a-z]+/gi)?.some((name) => macros.has(name)) ? undefined : source
  }
}
