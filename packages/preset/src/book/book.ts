import {
  dependenciesOf,
  type FileSystem,
  publishData,
  Run,
  type RunOptions,
  Snapshot,
  type Source,
  type Task,
  transform
} from '@snekdown/core'
import type {Pipeline} from '@snekdown/plugin'
import {VFile} from 'vfile'
import {type Layout, layOut, urlOfId} from './layout.ts'
import {type BookOptions, type UrlOfPage, urlsByFolder} from './options.ts'
import {BookParser} from './parser.ts'

/** All that is needed to resolve a book. */
export interface BookRequest {
  path: string
  cwd: string
  options: RunOptions
  pipeline: Pipeline
  files: FileSystem
  urls: NonNullable<BookOptions['urls']>
  /** Whether the host reads a page as MDX. */
  isMdx: (path: string) => boolean
}

/** A book, resolved as the command resolves it, and divided into pages. */
export interface Book extends Layout {
  run: Run
  parser: BookParser
  snapshot: Snapshot
}

/** `earlier` is the same book before an edit. */
export function* resolveBook(request: BookRequest, earlier?: Book): Task<Book> {
  const {path, cwd, options, pipeline, urls} = request
  const urlOf = typeof urls === 'function' ? urls : urlsByFolder(urls, cwd)
  const {processor, extensions} = pipeline
  const snapshot = new Snapshot(request.files, {comparesContent: true})
  const parser = new BookParser(processor, syntaxChooser(request, urlOf), earlier?.parser.parsed)
  const run = new Run(new VFile({cwd, path}), {...options, fileSystem: snapshot}, (...input) =>
    parser.parse(...input)
  )
  run.preprocess = processor.data('snekdownHost')?.preprocess
  run.settings.setDefault('imports.title_headings', true, {source: run.entry})

  const entry = run.attempt({source: run.entry}, () => run.loader.readText(path))
  if (entry) {
    run.entry = entry
    run.tree = run.parse(entry)
    yield* transform(run, extensions)
  }
  snapshot.narrow(dependenciesOf(run))
  const layout = layOut(run, urlOf, request.files)
  publishData(run, extensions, (id) => urlOfId(layout, id))
  return {...layout, run, parser, snapshot}
}

/** Tells whether a source is MDX. A page's syntax holds for all that the page imports. */
function syntaxChooser(
  {path: entry, isMdx}: BookRequest,
  urlOf: UrlOfPage
): (source: Source) => boolean {
  const seen = new Set<boolean>()

  return (source) => {
    // Text that was put together from many files, as captions are.
    if (source.trace || source.path === undefined) return !seen.has(false) && seen.has(true)
    if (source.path === entry) return /\.mdx$/i.test(entry)
    const chain: string[] = []
    for (let file = source; file.importedAt; file = file.importedAt.source) {
      chain.unshift(file.path ?? '')
    }
    const page = chain.find((path) => urlOf(path, {}) !== undefined)
    if (page !== undefined) seen.add(isMdx(page))
    return isMdx(page ?? source.path)
  }
}
