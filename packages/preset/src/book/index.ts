import {
  frontMatterIn,
  memoryFileSystem,
  platform,
  type Run,
  type RunOptions,
  resolve,
  type Task,
  wait
} from '@snekdown/core'
import {type Pipeline, readsMdx, renderAlone} from '@snekdown/plugin'
import type {Root} from 'mdast'
import {dirname, relative} from 'pathe'
import {unified} from 'unified'
import {rules} from '../rules.ts'
import {type Book, type BookRequest, resolveBook} from './book.ts'
import {currentBook} from './cache.ts'
import {keyOf} from './key.ts'
import type {Part} from './layout.ts'
import type {BookOptions} from './options.ts'
import {fillPage} from './page.ts'
import {isSameText, withPageText} from './page-text.ts'

export type {BookOptions, UrlOfPage} from './options.ts'

/** Render a page as its part of the option `book`, or alone if the book does not import it. */
export function* renderInBook(run: Run, pipeline: Pipeline): Task {
  const {file, entry} = run
  const options: RunOptions & BookOptions = run.options
  if (!options.book || entry.path === undefined) return yield* renderAlone(run, pipeline)

  const {processor} = pipeline
  const {isMdx = (path: string) => /\.mdx$/i.test(path), prefersHeading = false} =
    processor.data('snekdownHost') ?? {}
  // A host that reads this page against its name is taken to read every page that way.
  const forced = isMdx(entry.path) === readsMdx(processor) ? undefined : readsMdx(processor)
  const request = requestFor(run, options.book, pipeline, (path) => forced ?? isMdx(path))
  const path = request.files.stat(entry.path) ? request.files.realPath(entry.path) : entry.path
  const isOutdated = ({parts}: Book): boolean =>
    !isSameText(entry.text, parts.get(path)?.source.text ?? entry.text)

  const key = `${request.cwd} ${forced} ${keyOf(processor, options)}`
  let book = yield* currentBook(key, request, path, isOutdated)
  if (isOutdated(book)) {
    const stored = book.parts.get(path)?.source.text ?? ''
    const files = withPageText(request.files, path, entry.text, stored)
    book = yield* resolveBook({...request, files}, book)
  }

  const part = book.parts.get(path)
  if (!part) return yield* renderBeside(run, pipeline, book)
  for (const message of [...book.errors, ...part.messages]) file.messages.push(message)
  if (book.lists.has(part.source.path ?? '') && !isUnpublished(run, part)) {
    const reason =
      'The book knows no URL for this page, so references to it are not links. Name its folder in the option `urls`'
    run.report(rules['page-without-url'], reason, {source: entry})
  }
  Object.assign(file.data, {snekdown: book.run.file.data.snekdown})
  fillPage(run, book, part, {showsTitle: prefersHeading, isMdx: readsMdx(processor)})
  run.tree = yield* wait(runEarlierPlugins(run, pipeline))
}

/** A host may render a draft or a partial, and still make no page of it. */
function isUnpublished(run: Run, {source, opening}: Part): boolean {
  const isPartial = /(?:^|\/)_/.test(relative(run.file.cwd, source.path ?? ''))
  return isPartial || frontMatterIn(run, source, opening)?.data.draft === true
}

function requestFor(
  run: Run,
  book: string,
  pipeline: Pipeline,
  isMdx: BookRequest['isMdx']
): BookRequest {
  const options: RunOptions & BookOptions = run.options
  const cwd = resolve(run.file.cwd)
  const path = resolve(cwd, book)
  const {urls = {[dirname(path)]: '/'}} = options
  const disk = options.files ? undefined : platform.fileSystem
  const files = options.fileSystem ?? disk ?? memoryFileSystem(options.files ?? {}, cwd)
  return {path, cwd, options, pipeline, files, urls, isMdx}
}

/** A page that is not in the book still depends on the files that could put it there. */
function* renderBeside(run: Run, pipeline: Pipeline, book: Book): Task {
  const {loader, entry} = book.run
  // Its errors, such as a missing entry, may be the reason that the page is not in it.
  for (const error of book.errors) run.file.messages.push(error)
  if (entry.path)
    (loader.missing.has(entry.path) ? run.loader.missing : run.loader.dependencies).add(entry.path)
  for (const path of book.lists) run.loader.dependencies.add(path)
  for (const [folder, patterns] of loader.globbed) run.loader.globbed.set(folder, patterns)
  yield* renderAlone(run, pipeline)
}

/** The plugins before ours have worked on content that is now replaced, so they run again. */
function runEarlierPlugins({tree, file}: Run, {earlierPlugins}: Pipeline): Root | Promise<Root> {
  let outcome: {error: Error | undefined; result: unknown} | undefined
  let finish = (): void => {}
  unified()
    .use(earlierPlugins)
    .run(tree, file, (error, result) => {
      outcome = {error, result}
      finish()
    })
  const settle = (): Root => {
    if (outcome?.error) throw outcome.error
    return outcome?.result as Root
  }
  // No promise unless a plugin has made one, so that `processSync` still works.
  return outcome ? settle() : new Promise<void>((resolve) => (finish = resolve)).then(settle)
}
