import {
  assetsOf,
  coreRules,
  decodeUrl,
  defineState,
  isRemoteSite,
  isUrl,
  type Limits,
  limitProblem,
  MappedText,
  originalSite,
  Problem,
  type Rule,
  type Run,
  type Site,
  type Source,
  type Task
} from '@snekdown/core'
import {dirname} from 'pathe'
import {rules} from './rules.ts'

// A line that is cut out on its own takes memory even if it is empty.
const bytesPerLine = 64

/** Thrown once a limit has been reported. It ends all expansion. */
export class Halt extends Error {}

export interface Inclusion {
  /** A path or a URL, as typed. */
  target: string
  /** The directive. */
  site: Site
  /** Where a path is looked for. @default the folder of the directive's file */
  folders?: readonly string[] | undefined
  encoding?: string | undefined
  /** Whether directives in the text will be followed, so that it can close a cycle. @default true */
  nests?: boolean | undefined
  /**
   * Whether the directive stands in code, where it may be only an example. A missing file is then
   * not reported, and any other fault is a warning.
   */
  inCode?: boolean | undefined
  /** Set if a missing file is a warning: the sentence that says what becomes of the directive. */
  ifMissing?: string | undefined
}

/** Reads what directives name, within the document's limits. */
export class Includes {
  readonly #run: Run
  readonly #read = new Map<string, Source>()
  readonly #located = new Map<string, string>()
  readonly #identities = new Map<string, string>()
  readonly #names = new Map<string | undefined, string>()
  readonly #cycles = new Set<string>()
  #expansions = 0
  #bytes = 0

  constructor(run: Run) {
    this.#run = run
  }

  /** The text that a directive names, or nothing if there is a fault, which is reported. */
  *include(inclusion: Inclusion): Task<MappedText | undefined> {
    const {site, inCode, nests = true} = inclusion
    const source = yield* this.load(inclusion)
    if (!source) return undefined
    const cycle = nests ? this.cycleOf(source) : undefined
    if (!cycle) return MappedText.of(source)
    this.reportCycle(inCode ? rules['include-skipped'] : coreRules['import-cycle'], cycle, site)
    return undefined
  }

  /** As `include`, but the caller must check for cycles. */
  *load(inclusion: Inclusion): Task<Source | undefined> {
    const {target, site, folders, encoding} = inclusion
    const {loader} = this.#run
    this.spend(0, site)
    this.descend(chainOf(site).length, site)

    try {
      const location = this.#locate(target, site, folders ?? [this.folderOf(site)])
      const key = `${encoding} ${location}`
      const source = this.#read.get(key) ?? (yield* loader.loadText(location, {encoding}))
      const isDocument = inclusion.nests !== false && !inclusion.inCode && !this.#read.has(key)
      if (isDocument) assetsOf(this.#run).documents.push({...source, importedAt: site})
      this.#read.set(key, source)
      this.grow(source.text.length, site)
      return {...source, importedAt: site}
    } catch (error) {
      return this.reportFailure(error, inclusion)
    }
  }

  /** Report why a directive's text could not be read. */
  reportFailure(error: unknown, {site, inCode, ifMissing}: Inclusion): undefined {
    if (!(error instanceof Problem)) throw error
    const isMissing = error.rule === coreRules['file-missing']
    const outcome = (isMissing && ifMissing) || (inCode && 'The directive stays as it is')
    if (!outcome) return this.#run.reportProblem(error, site)
    if (isMissing && !ifMissing) return undefined
    const reason = `${error.message.replace(/[^?]$/, '$&.')} ${outcome}`
    this.#run.report(rules['include-skipped'], reason, site)
    return undefined
  }

  /** The message for a source that includes itself, directly or not. */
  cycleOf(source: Source): string | undefined {
    const paths = chainOf({source}).map(({path}) => path)
    const own = this.#identity(source.path)
    if (!paths.slice(1).some((path) => this.#identity(path) === own)) return undefined
    const names = paths.reverse().map((path) => {
      const name = this.#names.get(path) ?? this.#run.reporter.name(path)
      this.#names.set(path, name)
      return name
    })
    return `This include leads in a circle: ${names.join(' → ')}`
  }

  /** Once for each place: files that all include each other have countless cycles. */
  reportCycle(rule: Rule, reason: string, site: Site): void {
    const {source, position} = originalSite(site)
    const where = `${source.path} ${position?.start.line} ${position?.start.column}`
    if (!this.#cycles.has(where)) this.#run.report(rule, reason, site)
    this.#cycles.add(where)
  }

  /** Check a level of nesting against the limit. */
  descend(depth: number, site: Site): void {
    if (depth > this.#run.limits.depth) this.halt('depth', site)
  }

  /** Count one expansion, and the text that it makes, against the limits. */
  spend(bytes: number, site: Site): void {
    if (++this.#expansions > this.#run.limits.expansions) this.halt('expansions', site)
    this.grow(bytes, site)
  }

  /** Count text against the limit, before it is made. */
  grow(bytes: number, site: Site): void {
    this.#bytes += bytes
    if (this.#bytes > this.#run.limits.sourceBytes) this.halt('sourceBytes', site)
  }

  /** Count the work of handling lines one by one, each of which gains `added` characters. */
  growByLines(count: number, added: number, site: Site): void {
    this.grow(count * (bytesPerLine + added), site)
  }

  /** The folder of the file that holds a site. */
  folderOf(site: Site): string {
    const {path} = originalSite(site).source
    return path === undefined || isUrl(path) ? this.#run.folder : dirname(path)
  }

  /** Refuse to look at the disk on behalf of text from the network. */
  #requireLocal(target: string, site: Site): void {
    if (!isRemoteSite(site)) return
    const reason = `Text from the network cannot include the local file \`${target}\``
    throw new Problem(coreRules['remote-forbidden'], reason)
  }

  #locate(target: string, site: Site, folders: readonly string[]): string {
    if (isUrl(target)) return target
    this.#requireLocal(target, site)
    const key = [target, ...folders].join('\0')
    const path = this.#located.get(key) ?? this.#run.loader.locate(pathOf(target), folders)
    this.#located.set(key, path)
    return path
  }

  /** The same for all the names that links give one file. */
  #identity(path: string | undefined): string | undefined {
    if (path === undefined || isUrl(path)) return path
    const {loader} = this.#run
    let identity = this.#identities.get(path)
    identity ??= loader.dependencies.has(path) ? loader.confine(path) : path
    this.#identities.set(path, identity)
    return identity
  }

  /** Report a limit, and stop the expansion. */
  halt(limit: keyof Limits, site: Site): never {
    this.#run.reportProblem(limitProblem(this.#run.limits, limit), site)
    throw new Halt()
  }
}

export const includesOf = defineState((run) => new Includes(run))

/** The file that holds a site, then each file that included it. */
function chainOf(site: Site): Source[] {
  const chain: Source[] = []
  for (let next: Site | undefined = site; next; ) {
    const {source}: Site = originalSite(next)
    chain.push(source)
    next = source.importedAt
  }
  return chain
}

/** The path in a `file:` URL. */
function pathOf(target: string): string {
  const scheme = /^file:(?:\/\/(?:localhost)?(?=\/))?(?:\/(?=[a-z]:))?/i.exec(target)?.[0]
  return scheme ? decodeUrl(target.slice(scheme.length)) : target
}
