import {Snapshot} from '@snekdown/build/toolkit'
import type {CompileOptions, Settled} from '@snekdown/compiler'
import {compileRun, MemoryCache, Reviser, settle, withDialects} from '@snekdown/compiler'
import {type FileSystem, isInside, type Run, type SnekdownMessage} from '@snekdown/core'
import {dirname} from 'pathe'
import {possibleEntries} from './entries.ts'
import {Files} from './files.ts'

/** An entry with all that it imports, as the editor has it now. */
export interface Book {
  entry: string
  options: CompileOptions
  /** Its tree may lack the blocks that hold only prose, code and formulas. */
  run: Run
  files: Files
  messages: SnekdownMessage[]
}

/** The last compile of a book, with its messages as they have been revised since. */
interface Basis {
  book: Book
  snapshot: Snapshot
  reviser: Reviser
  settled: Settled
}

/** Finds and compiles the books of the open files. Each is compiled once between two changes. */
export class Books {
  readonly files = new Files()
  readonly #cache = new MemoryCache()
  readonly #folders: readonly string[]
  readonly #compiled = new Map<string, Promise<Book>>()
  readonly #revised = new Map<string, Promise<Book>>()
  readonly #bases = new Map<string, Basis>()
  #lastRevision: Promise<unknown> = Promise.resolve()

  /** `folders` are those that the editor has open. */
  constructor(folders: readonly string[]) {
    this.#folders = folders
  }

  /** Call this after any change to a file. */
  forget(): void {
    const asked = new Set([...this.#compiled.keys(), ...this.#revised.keys()])
    // Between two quick keystrokes no book is asked for, which says nothing of what is still open.
    if (asked.size === 0) return
    for (const entry of this.#bases.keys()) if (!asked.has(entry)) this.#bases.delete(entry)
    this.#compiled.clear()
    this.#revised.clear()
  }

  /** The book that reads a file. A Markdown file that none reads is a book by itself. */
  of(path: string): Promise<Book | undefined> {
    return this.#find(path, (entry) => this.#exact(entry))
  }

  /**
   * As `of`, and much quicker while prose is typed. The messages are up to date, and so are the
   * names and numbers of the run, but its positions may be from before the typing.
   */
  quickly(path: string): Promise<Book | undefined> {
    return this.#find(path, (entry) => {
      const book =
        this.#compiled.get(entry) ?? this.#revised.get(entry) ?? this.#reviseInTurn(entry)
      this.#revised.set(entry, book)
      return book
    })
  }

  /** What a book would be if one of its files had other text. */
  tryText({entry}: Book, path: string, text: string): Promise<Book> {
    const files = this.files.with(path, text)
    return this.#compile(entry, files, files.system)
  }

  async #find(path: string, at: (entry: string) => Promise<Book>): Promise<Book | undefined> {
    for (const entry of possibleEntries(this.files, path)) {
      const book = await at(entry)
      if (entry === path || book.run.loader.dependencies.has(path)) return book
    }
    return /\.(?:toml|bib|ris|json|ya?ml)$/i.test(path) ? undefined : at(path)
  }

  #exact(entry: string): Promise<Book> {
    const book = this.#compiled.get(entry) ?? this.#compileBasis(entry)
    this.#compiled.set(entry, book)
    return book
  }

  /** Each revision starts from the one before it. */
  #reviseInTurn(entry: string): Promise<Book> {
    const book = this.#lastRevision.then(() => this.#revise(entry))
    this.#lastRevision = book.catch(() => undefined)
    return book
  }

  async #revise(entry: string): Promise<Book> {
    const basis = this.#bases.get(entry)
    if (!basis) return this.#exact(entry)
    const changed = basis.snapshot.takeChanged()
    if (changed.length === 0) return basis.book
    const revision = await basis.reviser.revise(changed)
    if (!revision) return this.#exact(entry)
    basis.book = {...basis.book, messages: revision.messages}
    return basis.book
  }

  async #compileBasis(entry: string): Promise<Book> {
    const {files} = this
    const snapshot = new Snapshot((path) => files.unsaved(path))
    const book = await this.#compile(entry, files, snapshot.record(files.system))
    snapshot.narrow(book.run.loader, [])
    const {settled} = settle(book.run)
    this.#bases.set(entry, {book, snapshot, reviser: new Reviser(book.run), settled})
    return book
  }

  /** With no plugins and without `allowRemote`, no code of the project runs and nothing is fetched. */
  async #compile(entry: string, files: Files, fileSystem: FileSystem): Promise<Book> {
    const cwd = this.#folders.find((folder) => isInside(folder, entry)) ?? dirname(entry)
    const options = withDialects<CompileOptions>({input: entry, cwd, fileSystem, jobs: 1})
    const run = await compileRun(options, this.#cache, {}, this.#bases.get(entry)?.settled)
    this.#cache.close()
    // The snapshot is of what this run has read, and not of what a preview reads later.
    return {
      entry,
      options: {...options, fileSystem: files.system},
      files,
      run,
      messages: run.file.messages
    }
  }
}
