import type {Job} from '@snekdown/compiler'
import {
  authorsOf,
  directionOf,
  idsOf,
  type Kind,
  kindsOf,
  type Limits,
  labelFor,
  localeOf,
  mayFetch,
  type Presentation,
  presentationOf,
  type Rule,
  type Section,
  type Settings,
  type Site,
  type Source,
  sectionsOf,
  titleOf
} from '@snekdown/core'
import type {Author, SnekDrawing, SnekIncludedPages} from '@snekdown/model'
import type {Image, ImageReference, Root} from 'mdast'
import {dirname, join} from 'pathe'
import type {PreparedImage} from './images/prepare.ts'

export type ImageNode = Image | ImageReference | SnekDrawing

/** All that a writer knows. The functions of this package read files for it. */
export interface PreparedDocument {
  /** It holds only what the writer has declared that it can. Its URLs start from `folder`. */
  tree: Root
  title: string | undefined
  authors: Author[]
  /** A language tag, such as `pt-BR`. */
  locale: string
  direction: 'ltr' | 'rtl'
  sections: readonly Section[]
  kinds: ReadonlyMap<string, Kind>
  settings: Pick<Settings, 'get' | 'siteOf' | 'attribute' | 'attributeNames'>
  presentation: Presentation
  /** The options for reveal.js, from a dialect or from the caller. */
  revealjs: unknown
  limits: Limits
  isSafe: boolean
  mayFetch: boolean
  /** Whether images and stylesheets go into a page. A safe page loads nothing, so it has them. */
  embeds: boolean
  entry: Source
  /** The entry's folder. */
  folder: string
  /** The folder outside which no file is read. */
  root: string

  /** The absolute path of the output. Relative URLs in the result start from its folder. */
  output: string
  /** The result goes to memory or a stream, so it cannot count on other files. */
  alone: boolean
  /** Only the content of the page's body is wanted. */
  fragment: boolean
  /** Present if the tree is one chapter of a book. */
  excerpt: Job['excerpt']
  /** Have a file written too, by its path from the output's folder. */
  addFile(path: string, content: string | Uint8Array): void

  /** An image as the writer has declared that it wants them. Nothing if it has to stay a link. */
  imageOf(node: ImageNode): PreparedImage | undefined
  /** An image of each page, for a writer that asks for `wholePages`. With none, write the link. */
  pagesOf(node: SnekIncludedPages): PreparedImage[]
  /** The word for a kind, such as `Figure`, in the document's language. */
  label(kind: string): string
  /** An id like `base` that nothing else has. */
  uniqueId(base: string): string
  /** Without a site, the message is about the entry. */
  report(rule: Rule, reason: string, site?: Site): void
  /** The result of `action`, or nothing if it meets a `Problem`, which is reported. */
  attempt<Result>(site: Site, action: () => Result): Result | undefined
  hasErrors(): boolean
}

const jobs = new WeakMap<PreparedDocument, Job>()

export function documentOf(job: Job, tree: Root): PreparedDocument {
  const {run, output, alone = false, fragment = false} = job
  const {settings, limits, entry, folder, options} = run
  const isSafe = options.safe === true
  const locale = localeOf(run)
  const document: PreparedDocument = {
    tree,
    title: titleOf(run),
    authors: authorsOf(run),
    locale,
    direction: directionOf(locale),
    sections: sectionsOf(run),
    kinds: kindsOf(run),
    settings,
    presentation: presentationOf(run),
    revealjs: presentationOf(run).revealjs ?? options.settings?.revealjs,
    limits,
    isSafe,
    mayFetch: mayFetch(options),
    embeds: isSafe || settings.get('features.embed_external'),
    entry,
    folder,
    root: run.loader.root,
    output,
    alone,
    fragment,
    excerpt: job.excerpt,
    addFile: (path, content) => void job.companions.set(join(dirname(output), path), content),
    imageOf: () => undefined,
    pagesOf: () => [],
    label: (kind) => labelFor(run, kind),
    uniqueId: (base) => idsOf(run).unique(base),
    report: (rule, reason, site = {source: entry}) => run.report(rule, reason, site),
    attempt: (site, action) => run.attempt(site, action),
    hasErrors: () => run.file.messages.some(({fatal}) => fatal)
  }
  jobs.set(document, job)
  return document
}

/** The run, the loader and the cache behind a document. Only this package may ask. */
export function jobOf(document: PreparedDocument): Job {
  const job = jobs.get(document)
  if (!job) throw new TypeError('Expected a document that `prepare` has made')
  return job
}
