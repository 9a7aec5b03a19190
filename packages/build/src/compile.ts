import {Document, type Extension, run, type Task, targetOf, transform} from '@snekdown/core'
import {foreignDialects, importDialects} from '@snekdown/preset/dialects'
import {chooseExtensions} from '@snekdown/preset/extensions'
import {VFile} from 'vfile'
import type {Cache} from './cache/cache.ts'
import {cachedFetch} from './cache/remote.ts'
import {deadLinks} from './dead-links.ts'
import {destinationOf} from './destination.ts'
import type {BuildOptions} from './options.ts'
import {dialectParser} from './parse/dialect.ts'
import {piecewiseParser} from './parse/parser.ts'
import {Threads} from './threads/threads.ts'

/** Read, parse and transform the entry. Whatever is wrong is in the file's messages. */
export async function compile(options: BuildOptions, cache: Cache): Promise<Document> {
  const {cwd = process.cwd(), input} = options
  const dialects = foreignDialects(options).size > 0 ? await importDialects() : undefined
  const extensions = [...chooseExtensions(options, dialects), deadLinks]
  const file = new VFile(input === undefined ? {cwd} : {cwd, path: input})
  const threads = new Threads(options.jobs)
  const parser = dialects
    ? dialectParser(extensions, options)
    : piecewiseParser({extensions, options, cache, threads})
  const document = new Document(
    file,
    {...options, fetch: cachedFetch(cache, options.fetch)},
    parser
  )
  const [, planned] = destinationOf(options)
  Object.assign(targetOf(document), {planned, chosen: options.output !== undefined})

  try {
    await run(compileEntry(document, extensions, options.value))
  } finally {
    threads.close()
  }
  return document
}

function* compileEntry(
  document: Document,
  extensions: readonly Extension[],
  value: BuildOptions['value']
): Task {
  const {loader} = document
  const {path} = document.entry
  const entry = document.attempt({source: document.entry}, () => {
    if (typeof value === 'string') return {path, text: value.replace(/^\uFEFF/, '')}
    if (value) return loader.decode(value, path)
    if (path === undefined) throw new TypeError('Expected the option `input` or `value`')
    return loader.readText(path)
  })
  if (!entry) return

  document.entry = entry
  const [tree] = yield* document.parse([{source: entry}])
  if (tree) document.tree = tree
  yield* transform(document, extensions)
}
