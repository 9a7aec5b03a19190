import {lineStarts, type Site, type Source, siteAt} from '@snekdown/core'

/** Gives the site of an offset in a source. Each call walks on from the one before. */
export function sitesIn(source: Source): (offset: number) => Site {
  const starts = lineStarts(source.text)
  let line = 0

  return (offset) => {
    while ((starts[line + 1] ?? Number.POSITIVE_INFINITY) <= offset) line++
    while ((starts[line] ?? 0) > offset) line--
    return siteAt(source, line + 1, offset - (starts[line] ?? 0) + 1)
  }
}
