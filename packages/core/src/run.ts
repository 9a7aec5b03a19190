import type {Nodes, Root} from 'mdast'
import {dirname} from 'pathe'
import type {VFile} from 'vfile'
import {platform} from '#platform'
import {memoryFileSystem} from './loader/file-system.ts'
import {Loader} from './loader/loader.ts'
import {isInside, isUrl, resolve} from './loader/paths.ts'
import {fetchRemote} from './loader/remote.ts'
import {Reporter} from './messages/reporter.ts'
import {Problem, type Rule} from './messages/rule.ts'
import {defaultLimits, type Limits, mayFetch, type RunOptions} from './options.ts'
import {rules} from './rules.ts'
import {Settings} from './settings/settings.ts'
import type {Site, Source} from './source.ts'
import type {Task} from './task.ts'

export interface ParseRequest {
  source: Source
  /** Normalised link labels that other files define. */
  labels?: readonly string[] | undefined
}

/** Parses a source with the host's syntax. */
export type Parser = (run: Run, request: ParseRequest) => Root

/** For a run that reads no Markdown. */
export const parseNothing: Parser = () => ({type: 'root', children: []})

/** What an import asks of a document with code cells. */
export interface DocumentPart {
  /** The label, tag or id of the one cell whose outputs are wanted. */
  cell?: string | undefined
  echo?: boolean | undefined
  id?: string | undefined
  caption?: string | undefined
  short?: string | undefined
  width?: string | undefined
}

/** Text that outlives a run. A key holds all that the text depends on, besides our version. */
export interface RunCache {
  /** `kind` is a word in lower case, such as `math`. */
  get(kind: string, key: readonly string[]): string | undefined
  /** An entry that is JSON, parsed. Later runs may get the same value, so do not change it. */
  getJson<Value>(kind: string, key: readonly string[]): Value | undefined
  /** Each call writes a file, so keep small results in groups. */
  set(kind: string, key: readonly string[], text: string): void
}

/** One run over one entry file and all that it imports. */
export class Run {
  readonly file: VFile
  readonly options: RunOptions
  readonly limits: Limits
  readonly settings = new Settings()
  readonly reporter: Reporter
  readonly loader: Loader
  /** The entry's folder. Once imports are expanded, every relative URL starts here. */
  readonly folder: string
  /** Nodes that come from another source than their parent does. */
  readonly origins = new Map<Nodes, Source>()
  /** See `defineSharedState`. */
  readonly shared = new Map<string, object>()
  readonly #parser: Parser
  /** The command's cache. Hosts have none. */
  cache: RunCache | undefined
  /** A dialect's own rule for `foldersFor`, given the source's folder. It must list `folder` too. */
  searchFolders: ((source: Source, own: string) => string[]) | undefined
  /** What a host does to the text of a page before parsing it. Imported documents get the same. */
  preprocess: ((text: string, path: string) => string) | undefined
  /** Gives the Markdown of an imported document that is a notebook, or has stored results. */
  readDocument: ((source: Source, part: DocumentPart) => Task<Source>) | undefined
  entry: Source
  tree: Root = {type: 'root', children: []}

  constructor(file: VFile, options: RunOptions, parser: Parser) {
    const cwd = resolve(file.cwd)
    const path = file.path ? resolve(cwd, file.path) : undefined
    const disk = options.files ? undefined : platform.fileSystem

    this.file = file
    this.options = options
    this.#parser = parser
    this.limits = {...defaultLimits, ...options.limits}
    this.entry = {path, text: String(file).replace(/^\uFEFF/, '')}
    this.folder = path ? dirname(path) : cwd
    this.reporter = new Reporter(file)
    this.loader = new Loader({
      root: resolve(cwd, options.root ?? (isInside(cwd, this.folder) ? cwd : this.folder)),
      entry: path ?? cwd,
      safe: Boolean(options.safe),
      fileSystem: options.fileSystem ?? disk ?? memoryFileSystem(options.files ?? {}, cwd),
      fetch: mayFetch(options) ? (options.fetch ?? fetchRemote) : undefined,
      limits: this.limits,
      reporter: this.reporter
    })
  }

  /** A source that cannot be parsed is reported and comes back empty. */
  parse(source: Source, labels?: ParseRequest['labels']): Root {
    return this.#parser(this, {source, labels})
  }

  /** Where a path in a source is looked for: beside it, then beside the entry. */
  foldersFor(source: Source): string[] {
    const {path} = source
    // Text from the network never names a file on this machine.
    if (path !== undefined && isUrl(path)) return []
    const own = path === undefined ? this.folder : dirname(path)
    if (this.searchFolders) return [...new Set(this.searchFolders(source, own))]
    return own === this.folder ? [own] : [own, this.folder]
  }

  report(rule: Rule, reason: string, site: Site): void {
    this.reporter.add(rule, reason, site)
  }

  /** Report a `Problem` at a site. Any other error is a fault of ours, and is thrown on. */
  reportProblem(error: unknown, site: Site): undefined {
    if (!(error instanceof Problem)) throw error
    this.report(error.rule, error.message, site)
    return undefined
  }

  /** As `reportProblem`, for an image or a font: it stays a link, so only a limit is an error. */
  reportUnusable(error: unknown, site: Site): undefined {
    if (!(error instanceof Problem) || error.rule === rules['limit-exceeded']) {
      return this.reportProblem(error, site)
    }
    this.report({...error.rule, severity: 'warning'}, error.message, site)
    return undefined
  }

  /** The result of `action`, or nothing if it meets a `Problem`. */
  attempt<Result>(site: Site, action: () => Result): Result | undefined {
    try {
      return action()
    } catch (error) {
      return this.reportProblem(error, site)
    }
  }
}
