import type {Point, Position} from 'unist'
import {isUrl} from './loader/paths.ts'

/** Text that a document is made from. A file imported twice is two sources. */
export interface Source {
  /** An absolute path or a URL. Text that was passed in directly has none. */
  path: string | undefined
  text: string
  importedAt?: Site | undefined
  /** For text that was cut or put together from other sources: where a point came from. */
  trace?: ((point: Point) => Site | undefined) | undefined
}

/** A place in a source. */
export interface Site {
  source: Source
  position?: Position | undefined
}

export function siteAt(source: Source, line: number, column = 1): Site {
  return {source, position: {start: {line, column}, end: {line, column}}}
}

/** Follow a site back to the file where its text stands. */
export function originalSite(site: Site): Site {
  const earlier = site.position && site.source.trace?.(site.position.start)
  return earlier ? originalSite(earlier) : site
}

/** Whether the text at a site came from the network. */
export function isRemoteSite(site: Site): boolean {
  return isUrl(originalSite(site).source.path ?? '')
}

export function splitLines(text: string): string[] {
  return text.split(/\r\n?|\n/)
}

/** The offset at which each line of a text starts. */
export function lineStarts(text: string): number[] {
  return [0, ...Array.from(text.matchAll(/\r\n?|\n/g), (end) => end.index + end[0].length)]
}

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
