import {isUrl, lineStartsOf, originalSite, type Run, type Site, siteAt} from '@snekdown/core'

/** A file that may be edited. `text` has no byte order mark. */
export interface SourceFile {
  path: string
  text: string
  byteOrderMark: string
  /** Where its front matter ends. */
  bodyStart: number
}

/** A stretch of a file's text. */
export interface Range {
  file: SourceFile
  start: number
  end: number
}

/** Their text is shown, but marks and escapes would damage them. */
const dataFile = /\.(?:csv|tsv|json|ipynb|toml|ya?ml|bib)$/i
const frontMatter = /^(---|\+\+\+)[ \t]*\r?\n\S[\s\S]*?\n(?:\1|\.\.\.)[ \t]*(?:\r?\n|$)/

/** Finds where in the files on disk the sites of a run stand. */
export class SourceFiles {
  readonly #run: Run
  readonly #files = new Map<string, SourceFile | undefined>()

  constructor(run: Run) {
    this.#run = run
  }

  /** Nothing if the site is in no file that may be edited. */
  rangeOf({source, position}: Site): Range | undefined {
    if (!position) return undefined
    const {start, end} = position
    const first = originalSite({source, position})
    const last = originalSite(siteAt(source, end.line, Math.max(end.column - 1, 1)))
    const file = this.#fileOf(first)
    if (!file || last.source.path !== file.path) return undefined
    // Text from an attribute leads back to the whole of its element.
    const range = source.trace
      ? {file, start: offsetOf(first), end: last.position?.end.offset ?? offsetOf(last) + 1}
      : {file, start: start.offset ?? 0, end: end.offset ?? 0}
    return range.start < file.bodyStart ? undefined : range
  }

  /** Only UTF-8 is written back as the same bytes. */
  #fileOf({source: {path, text}}: Site): SourceFile | undefined {
    if (path === undefined || isUrl(path) || dataFile.test(path)) return undefined
    if (!this.#files.has(path)) {
      const whole = new TextDecoder('utf-8', {ignoreBOM: true}).decode(this.#run.loader.read(path))
      const byteOrderMark = whole.startsWith('\uFEFF') ? '\uFEFF' : ''
      const own = whole.slice(byteOrderMark.length)
      const bodyStart = frontMatter.exec(own)?.[0].length ?? 0
      this.#files.set(path, {path, text: own, byteOrderMark, bodyStart})
    }
    const file = this.#files.get(path)
    return file?.text === text ? file : undefined
  }
}

function offsetOf({source, position}: Site): number {
  const {line = 1, column = 1} = position?.start ?? {}
  return (lineStartsOf(source)[line - 1] ?? source.text.length) + column - 1
}

/** Whether they share a character, or one is a point within the other. */
export function overlap(one: Range, other: Range): boolean {
  return one.file === other.file && one.start < other.end && other.start < one.end
}
