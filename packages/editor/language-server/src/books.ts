import type {CompileOptions} from '@snekdown/build'
import {compileRun} from '@snekdown/build/toolkit'
import {collectReusable, MemoryCache, type Reusable} from '@snekdown/compiler'
import {isInside, type Run} from '@snekdown/core'
import {withDialects} from '@snekdown/remark/toolkit'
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
}

/** Finds and compiles the books of the open files. Each is compiled once between two changes. */
export class Books {
  readonly files = new Files()
  readonly #cache = new MemoryCache()
  readonly #folders: readonly string[]
  readonly #compiled = new Map<string, Promise<Book>>()
  /** By entry, the blocks that its next compile may skip. */
  readonly #reusable = new Map<string, Reusable>()

  /** `folders` are those that the editor has open. */
  constructor(folders: readonly string[]) {
    this.#folders = folders
  }

  /** Call this after any change to a file. */
  forget(): void {
    // Between two quick keystrokes no book is asked for, though the same ones are still open.
    if (this.#compiled.size === 0) return
    for (const entry of this.#reusable.keys()) {
      if (!this.#compiled.has(entry)) this.#reusable.delete(entry)
    }
    this.#compiled.clear()
  }

  /** The book that reads a file. A Markdown file that none reads is a book by itself. */
  async of(path: string): Promise<Book | undefined> {
    for (const entry of possibleEntries(this.files, path)) {
      const book = await this.#at(entry)
      if (entry === path || book.run.loader.dependencies.has(path)) return book
    }
    return /\.(?:toml|bib|ris|json|ya?ml)$/i.test(path) ? undefined : this.#at(path)
  }

  /** What a book would be if one of its files had other text. */
  tryText({entry}: Book, path: string, text: string): Promise<Book> {
    return this.#compile(entry, this.files.with(path, text))
  }

  #at(entry: string): Promise<Book> {
    const book = this.#compiled.get(entry) ?? this.#compileAndRecord(entry)
    this.#compiled.set(entry, book)
    return book
  }

  async #compileAndRecord(entry: string): Promise<Book> {
    const book = await this.#compile(entry, this.files)
    this.#reusable.set(entry, collectReusable(book.run).reusable)
    return book
  }

  /** With no plugins and without `allowRemote`, no code of the project runs and nothing is fetched. */
  async #compile(entry: string, files: Files): Promise<Book> {
    const cwd = this.#folders.find((folder) => isInside(folder, entry)) ?? dirname(entry)
    const fileSystem = files.system
    const options = withDialects<CompileOptions>({input: entry, cwd, fileSystem})
    const run = await compileRun(options, this.#cache, {}, this.#reusable.get(entry))
    this.#cache.close()
    return {entry, options, files, run}
  }
}
