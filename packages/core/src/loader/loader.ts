import {basename, dirname, join, relative} from 'pathe'
import {limitProblem} from '../messages/limit.ts'
import type {Reporter} from '../messages/reporter.ts'
import {Problem, reasonOf} from '../messages/rule.ts'
import {didYouMean} from '../messages/suggest.ts'
import type {Limits} from '../options.ts'
import {rules} from '../rules.ts'
import {type Site, type Source, siteAt, splitLines} from '../source.ts'
import {type Task, wait} from '../task.ts'
import {cssCharset, decode, servedCharset} from './decode.ts'
import type {FileSystem} from './file-system.ts'
import {fileName, isInside, isUrl, resolve, spellings} from './paths.ts'
import type {FetchRemote, RemoteFile} from './remote.ts'

export interface LoaderSetup {
  root: string
  /** The entry's path, or else its folder. The user chose it, so no name in it counts as hidden. */
  entry: string
  /** Whether hidden files are refused. */
  safe: boolean
  fileSystem: FileSystem
  /** Absent where the network is forbidden. */
  fetch: FetchRemote | undefined
  limits: Limits
  reporter: Reporter
}

export interface TextOptions {
  encoding?: string | undefined
  importedAt?: Site | undefined
}

/** The one way to files and URLs. Its methods throw a `Problem` for a user's mistake. */
export class Loader {
  readonly root: string
  /** Every file that the result depends on. */
  readonly dependencies = new Set<string>()
  /** The dependencies whose text is used more than once, in part, or as a listing. */
  readonly reused = new Set<string>()
  /** Paths that would have been read, had they existed. */
  readonly missing = new Set<string>()
  /** The folders that were searched, each with its patterns. One that ends in `/` matches folders. */
  readonly globbed = new Map<string, Set<string>>()
  readonly #setup: LoaderSetup
  readonly #listings = new Map<string, string[]>()
  readonly #fetched = new Map<string, Promise<RemoteFile>>()
  #resolvedRoot: string | undefined

  constructor(setup: LoaderSetup) {
    this.root = setup.root
    this.#setup = setup
  }

  kind(path: string): 'file' | 'folder' | 'other' | undefined {
    const kind = this.#setup.fileSystem.stat(path)?.kind
    if (!kind) this.missing.add(path)
    return kind
  }

  /** The real path of something that exists, provided that it may be read. */
  confine(path: string): string {
    const real = this.#setup.fileSystem.realPath(path)
    if (!isInside(this.#realRoot(), real)) throw this.#outside(path)
    if (this.#setup.safe && this.isHidden(path)) throw this.#hidden(path)
    return real
  }

  /** Whether a path, or the one that its links lead to, has a name that starts with a dot. */
  isHidden(path: string): boolean {
    const real = this.kind(path) ? this.#setup.fileSystem.realPath(path) : path
    const entry = this.#fromRoot(this.#setup.entry) ?? '/'
    return [path, real].some((form) =>
      relative(entry, this.#fromRoot(form) ?? entry)
        .split('/')
        .some((name) => name.startsWith('.') && name !== '..')
    )
  }

  list(folder: string): string[] {
    let names = this.#listings.get(folder)
    if (!names) {
      const real = this.kind(folder) === 'folder' ? this.confine(folder) : undefined
      names = real ? this.#access(folder, () => this.#setup.fileSystem.list(real).sort()) : []
      if (this.#setup.safe) names = names.filter((name) => !name.startsWith('.'))
      this.#listings.set(folder, names)
    }
    return names
  }

  /** What a typed path means: the first of its spellings that exists in one of `folders`. */
  find(target: string, folders: readonly string[]): string | undefined {
    if (folders.length === 0) {
      throw new Problem(rules['remote-forbidden'], `Remote text cannot use the file \`${target}\``)
    }
    const forms = [...spellings(target)]
    const candidates = folders.flatMap((folder) => forms.map((form) => resolve(folder, form)))
    const allowed = candidates.filter((path) => this.#mayBeInside(path))
    // This error comes whether or not the file exists, so that a document cannot probe the disk.
    if (allowed.length === 0) throw this.#outside(candidates[0] ?? target)

    for (const path of allowed) {
      if (this.#setup.safe && this.isHidden(path)) throw this.#hidden(path)
      if (this.kind(path)) {
        this.confine(path)
        return path
      }
    }
    return undefined
  }

  /** As `find`, for a file that has to exist. */
  locate(target: string, folders: readonly string[]): string {
    const path = this.find(target, folders)
    if (path) return path
    const expected = resolve(folders[0] ?? this.root, target)
    const neighbours = this.#mayBeInside(expected) ? this.list(dirname(expected)) : []
    const hint =
      neighbours.includes(basename(expected)) && !this.kind(expected)
        ? '. It is a link that leads to no file'
        : didYouMean(basename(expected), neighbours)
    const cause =
      this.#setup.safe && !this.kind(this.root)
        ? '. In safe mode, a plugin reads only the `root` or the `files` that it is given'
        : ''
    throw new Problem(rules['file-missing'], `Cannot find \`${target}\`${hint}${cause}`)
  }

  /** A file with a default name, which may be in any letter case. */
  findDefault(name: string, folder: string): string | undefined {
    const exact = join(folder, name)
    if (!this.#mayBeInside(exact)) return undefined
    const names = this.list(folder)
    if (names.includes(name)) return exact
    this.missing.add(exact)
    const other = names.find((candidate) => candidate.toLowerCase() === name.toLowerCase())
    return other && join(folder, other)
  }

  read(path: string): Uint8Array {
    const {fileSystem, limits, reporter} = this.#setup
    const stats = fileSystem.stat(path)
    if (!stats) {
      this.missing.add(path)
      throw new Problem(rules['file-missing'], `Cannot find \`${reporter.name(path)}\``)
    }
    const real = this.confine(path)
    if (stats.kind !== 'file') {
      const what = stats.kind === 'folder' ? 'a folder' : 'a pipe or a device'
      const reason = `\`${reporter.name(path)}\` is ${what}, not a file`
      throw new Problem(rules['file-unreadable'], reason)
    }
    if (this.dependencies.has(path)) this.reused.add(path)
    this.dependencies.add(path)
    if (stats.size > limits.sourceBytes) throw limitProblem(limits, 'sourceBytes')
    return this.#access(path, () => fileSystem.read(real))
  }

  readText(path: string, options: TextOptions = {}): Source {
    return this.decode(this.read(path), path, options)
  }

  decode(bytes: Uint8Array, path: string | undefined, options: TextOptions = {}): Source {
    const {reporter} = this.#setup
    const encoding =
      options.encoding ?? (/\.css$/i.test(fileName(path ?? '')) ? cssCharset(bytes) : undefined)
    const {text, guessedAt} = decode(bytes, reporter.name(path), encoding)
    const source: Source = {path, text, importedAt: options.importedAt}
    if (guessedAt !== undefined) {
      const before = splitLines(text.slice(0, guessedAt))
      reporter.add(
        rules['encoding-guessed'],
        'This is not UTF-8, so it was read as Windows-1252. Save the file as UTF-8',
        siteAt(source, before.length, (before.at(-1)?.length ?? 0) + 1)
      )
    }
    return source
  }

  *fetch(url: string): Task<RemoteFile> {
    const {fetch} = this.#setup
    if (!fetch) {
      const reason = `Cannot fetch \`${url}\`: the network is off. Pass \`--allow-remote\` (\`allowRemote\`)`
      throw new Problem(rules['remote-forbidden'], reason)
    }
    const request = this.#fetched.get(url) ?? fetch(url)
    this.#fetched.set(url, request)
    try {
      return yield* wait(request)
    } catch (error) {
      throw new Problem(rules['remote-failed'], `Cannot fetch \`${url}\`: ${reasonOf(error)}`)
    }
  }

  /** Read an absolute path or a URL as text. */
  *loadText(location: string, options: TextOptions = {}): Task<Source> {
    if (!isUrl(location)) return this.readText(location, options)
    const {bytes, url, charset} = yield* this.fetch(location)
    const encoding = options.encoding ?? servedCharset(bytes, charset)
    return this.decode(bytes, url, {...options, encoding})
  }

  #realRoot(): string {
    const {root} = this
    this.#resolvedRoot ??= this.kind(root) ? this.#setup.fileSystem.realPath(root) : root
    return this.#resolvedRoot
  }

  /** The root may be reached by its given name or by its real one. */
  #mayBeInside(path: string): boolean {
    return isInside(this.root, path) || isInside(this.#realRoot(), path)
  }

  /** A path with `/` in place of the root. Nothing for one outside it. */
  #fromRoot(path: string): string | undefined {
    const root = [this.#realRoot(), this.root].find((folder) => isInside(folder, path))
    return root && join('/', relative(root, path))
  }

  #hidden(path: string): Problem {
    return new Problem(
      rules['file-hidden'],
      `\`${this.#setup.reporter.name(path)}\` is hidden, or leads to something hidden, so safe mode does not read it. Use a file with no name in its path that starts with a dot`
    )
  }

  #outside(path: string): Problem {
    const {reporter} = this.#setup
    const root = reporter.name(this.root)
    // Beside an absolute root, a short name would seem to lie in it.
    const name = root === this.root ? path : reporter.name(path)
    return new Problem(
      rules['outside-root'],
      `\`${name}\` is outside the root folder \`${root}\`. Move it inside, or widen \`--root\` (\`root\`)`
    )
  }

  #access<Result>(path: string, action: () => Result): Result {
    try {
      return action()
    } catch (error) {
      const reason = `Cannot read \`${this.#setup.reporter.name(path)}\`: ${reasonOf(error)}`
      throw new Problem(rules['file-unreadable'], reason)
    }
  }
}
