// `_quarto.yml`, and the files that it names.
import {
  type DataFile,
  defineState,
  isInside,
  isTable,
  type Run,
  type Source,
  type Table,
  textOf,
  valueAt
} from '@snekdown/core'
import {
  addMetadataFiles,
  isTarget,
  metadataOf,
  partOf,
  readYaml
} from '@snekdown/dialect-pandoc/toolkit'
import {basename, dirname} from 'pathe'

interface Project {
  folder: string
  config?: DataFile | undefined
  profile?: string | undefined
  /** Whether the entry is the configuration itself, so that the whole book is built. */
  isBook: boolean
}

export const projectOf = defineState((run): Project => {
  const {entry, loader} = run
  const [isConfig, profile] = /^_quarto(?:-(.+))?\.ya?ml$/i.exec(basename(entry.path ?? '')) ?? []
  if (isConfig) {
    const base = profile ? readDefault(run, '_quarto', run.folder) : readYaml(run, entry)
    return {...withProfile(run, run.folder, base, profile), isBook: true}
  }
  for (
    let folder = run.folder;
    entry.path && isInside(loader.root, folder);
    folder = dirname(folder)
  ) {
    const config = readDefault(run, '_quarto', folder)
    if (config) return {...withProfile(run, folder, config), isBook: false}
    if (folder === dirname(folder)) break
  }
  return {folder: run.folder, isBook: false}
})

/** The profile is the one whose file is the entry, or else the project's default. */
function withProfile(
  run: Run,
  folder: string,
  base: DataFile | undefined,
  chosen?: string
): Omit<Project, 'isBook'> {
  const {default: usual, group} = base ? partOf(base, ['profile']).data : {}
  const profile = chosen ?? textOf([usual ?? group].flat(2)[0])
  const own = profile === undefined ? undefined : readDefault(run, `_quarto-${profile}`, folder)
  const config = base && own ? overlaid(partOf(base, [], ['profile']), own) : (base ?? own)
  return {folder, profile, config: config && withMetadataFiles(run, config)}
}

/** A configuration with its `metadata-files`, which may hold any part of it. */
function withMetadataFiles(run: Run, file: DataFile): DataFile {
  let config = partOf(file, [], ['metadata-files'])
  addMetadataFiles(run, file, (named) => {
    config = overlaid(config, named)
  })
  return config
}

function overlaid(base: DataFile, own: DataFile): DataFile {
  return {
    data: merged(base.data, own.data) as Table,
    siteOf(keys) {
      const isOwn = depthIn(own.data, keys) >= Math.max(1, depthIn(base.data, keys))
      return (isOwn ? own : base).siteOf(keys)
    }
  }
}

/** How many keys of a path lead somewhere. The last may be a value anywhere in a list. */
function depthIn(data: unknown, [key, ...rest]: readonly string[]): number {
  if (key === undefined) return 0
  if (Array.isArray(data)) return Number(JSON.stringify(data).includes(JSON.stringify(key)))
  const value = valueAt(data, [key])
  return value === undefined ? 0 : 1 + depthIn(value, rest)
}

/** A later file adds to tables and lists, and replaces any other value. */
function merged(base: unknown, own: unknown, depth = 0): unknown {
  if (Array.isArray(base) && Array.isArray(own)) return [...new Set([...base, ...own])]
  if (!isTable(base) || !isTable(own) || depth > 2) return own ?? base
  const keys = new Set([...Object.keys(base), ...Object.keys(own)])
  return Object.fromEntries(
    Array.from(keys, (key) => [key, merged(base[key], own[key], depth + 1)])
  )
}

/** `NAME.yml` or `NAME.yaml` in a folder, if there is one. */
export function readDefault(run: Run, name: string, folder: string): DataFile | undefined {
  const {loader} = run
  return run.attempt({source: run.entry}, () => {
    const path =
      loader.findDefault(`${name}.yml`, folder) ?? loader.findDefault(`${name}.yaml`, folder)
    return path === undefined ? undefined : readYaml(run, loader.readText(path))
  })
}

/** Each `_metadata.yml` from the project's folder down to that of a file. */
export function folderMetadata(run: Run, {path = ''}: Source): DataFile[] {
  const {folder} = projectOf(run)
  const known = metadataByFolder(run)
  const files: DataFile[] = []
  for (let at = dirname(path); isInside(folder, at) && at !== dirname(at); at = dirname(at)) {
    if (!known.has(at)) known.set(at, readDefault(run, '_metadata', at))
    files.unshift(...[known.get(at) ?? []].flat())
  }
  return files
}

const metadataByFolder = defineState(() => new Map<string, DataFile | undefined>())

/** The formats that the project names. An extension's is named after its base: `acm-pdf`. */
export function formatsOf(run: Run): string[] {
  const format = projectOf(run).config?.data.format
  return (isTable(format) ? Object.keys(format) : [format ?? []].flat().map(String)).map(baseFormat)
}

const baseFormat = (name: string): string => name.replace(/^.*-|\+.*/g, '')

/** Paths in an included file start from the chapter that includes it. */
export function searchFolders(run: Run, source: Source, own: string): string[] {
  let chapter = source
  for (let outer = source.importedAt; outer; outer = outer.source.importedAt) {
    if (!/\.ya?ml$/i.test(outer.source.path ?? '')) chapter = outer.source
  }
  return [chapter.path ? dirname(chapter.path) : own, own, run.folder, projectOf(run).folder]
}

/** What a format says of the text itself. A format that the project does not name follows the first. */
const contentKeys =
  /^(?:number-(?:sections|depth)|crossref|lang|language|csl|bibliography|execute|echo|warning)$/

/** Add Quarto's metadata. What stands under `format` counts for that format, and its macros for all. */
export function addMetadata(run: Run, file: DataFile, without: string[] = []): void {
  const store = metadataOf(run)
  addMetadataFiles(run, file, (named) => addMetadata(run, named))
  store.add(partOf(file, [], [...without, 'format', 'metadata-files']))

  const names = Object.keys(partOf(file, ['format']).data)
  if (!names.some((name) => isTarget(run, baseFormat(name)))) {
    const first = partOf(file, ['format', names[0] ?? ''])
    const pairs = Object.entries(first.data).filter(([key]) => contentKeys.test(key))
    store.add({...first, data: Object.fromEntries(pairs)})
  }
  for (const name of names) {
    if (isTarget(run, baseFormat(name))) store.add(partOf(file, ['format', name]))
    else store.addAside(partOf(file, ['format', name], ['filters']))
  }
}
