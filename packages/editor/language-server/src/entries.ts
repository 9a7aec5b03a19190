import {loadToml, resolve} from '@snekdown/core'
import {dirname, join} from 'pathe'
import type {Files} from './files.ts'

/** The files that may be the entry of the book that holds `path`, the nearest folder's first. */
export function* possibleEntries(files: Files, path: string): Generator<string> {
  for (let folder = dirname(path); ; folder = dirname(folder)) {
    const named = entryInManifest(files, folder)
    const usual = ['main.md', '_quarto.yml', '_quarto.yaml'].map((name) => join(folder, name))
    for (const entry of named ? [named] : usual) {
      if (files.system.stat(entry)?.kind === 'file') yield entry
    }
    if (dirname(folder) === folder) return
  }
}

function entryInManifest(files: Files, folder: string): string | undefined {
  const text = files.document(join(folder, 'Manifest.toml'))?.getText()
  if (!text?.includes('entry')) return undefined
  try {
    const {entry} = loadToml().parse(text)
    return typeof entry === 'string' ? resolve(folder, entry) : undefined
  } catch {
    // The build reports what is wrong with a manifest.
    return undefined
  }
}
