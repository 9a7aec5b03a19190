import {lstatSync, readFileSync, rmdirSync, unlinkSync} from 'node:fs'
import type {Job} from '@snekdown/compiler'
import {realLocation} from '@snekdown/compiler'
import {foldKey, isInside, siteFilesFolder, siteInventory} from '@snekdown/core'
import {dirname, join, relative} from 'pathe'
import {hashOf} from './backups.ts'
import {type OutputFile, statOf} from './files.ts'

/**
 * The list of the files that a build has written into a site's folder, with their checksums. It is
 * kept in that folder, so that it holds on another machine and after the cache is deleted.
 */
export class Inventory {
  /** The new list, to be written with the site. */
  readonly file: OutputFile
  readonly #folder: string
  /** Checksums by path from the folder: those of the last build, and of this one. */
  readonly #old: Map<string, unknown> | undefined
  readonly #new: Map<string, string>

  constructor(folder: string, files: readonly OutputFile[]) {
    const path = join(folder, siteInventory)
    this.#folder = folder
    this.#old = readList(path)
    this.#new = new Map(files.map(([file, content]) => [relative(folder, file), hashOf(content)]))
    this.file = [path, `${JSON.stringify({files: Object.fromEntries(this.#new)}, null, 2)}\n`]
  }

  /** Whether `content` is what the last build wrote to `path`. */
  wrote(path: string, content: OutputFile[1]): boolean {
    if (path === this.file[0]) return this.#old !== undefined
    return this.#old?.get(relative(this.#folder, path)) === hashOf(content)
  }

  /** Remove what the last build wrote and this one did not, unless it has been edited since. */
  removeUnneeded({run}: Job): void {
    const byFoldedName = new Map([...this.#new.keys()].map((name) => [foldKey(name), name]))
    for (const name of this.#old?.keys() ?? []) {
      const path = join(this.#folder, name)
      if (this.#new.has(name) || run.loader.dependencies.has(path)) continue
      // On some disks, `A.html` is the new `a.html`.
      const twin = byFoldedName.get(foldKey(name))
      if (twin && statOf(join(this.#folder, twin))?.ino === statOf(path)?.ino) continue
      try {
        if (this.#isRemovable(path)) this.#remove(path)
      } catch {
        // The file is gone already, or its folder holds other files.
      }
    }
  }

  /** The list may have come with a stranger's project, so it can name only what a site can hold. */
  #isRemovable(path: string): boolean {
    const isPage = dirname(path) === this.#folder && path.endsWith('.html')
    const isInPlace =
      realLocation(path) === join(realLocation(this.#folder), relative(this.#folder, path))
    return (
      (isPage || isInside(join(this.#folder, siteFilesFolder), path)) &&
      isInPlace &&
      lstatSync(path).isFile() &&
      this.wrote(path, readFileSync(path))
    )
  }

  /** With the folders that this leaves empty. */
  #remove(path: string): void {
    unlinkSync(path)
    for (let up = dirname(path); up !== this.#folder; up = dirname(up)) rmdirSync(up)
  }
}

function readList(path: string): Map<string, unknown> | undefined {
  try {
    if (!statOf(path)?.isFile()) return undefined
    return new Map(Object.entries(JSON.parse(readFileSync(path, 'utf8')).files))
  } catch {
    // The file is no list that a build has written.
    return undefined
  }
}
