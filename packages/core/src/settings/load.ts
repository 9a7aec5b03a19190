import {dirname} from 'pathe'
import {isInside} from '../loader/paths.ts'
import {parseToml} from '../parts.ts'
import type {Run} from '../run.ts'
import type {Source} from '../source.ts'
import {defineState} from '../state.ts'
import type {DataFile} from '../values.ts'
import {applySettings} from './apply.ts'
import {readFrontMatter} from './front-matter.ts'

type ListSetting =
  `imports.included_${'stylesheets' | 'bibliography' | 'glossaries' | 'configs'}` | 'math.macros'

const manifests = defineState((): {folder?: string; applied: Set<string | undefined>} => ({
  applied: new Set()
}))

/** Read the front matter and the nearest manifest. */
export function loadSettingFiles(run: Run): void {
  const {entry, loader} = run
  const frontMatter = readFrontMatter(run)

  if (frontMatter) applySettings(run, frontMatter, 'frontMatter')

  run.attempt({source: entry}, () => {
    const path = findManifest(run)
    if (path === undefined) return
    manifests(run).folder = dirname(path)
    applyManifest(run, parseToml(run, loader.readText(path)))
  })
  applyManifest(run, undefined)
}

/** The nearest manifest, from the entry's folder up to the root. */
export function findManifest({folder: start, loader}: Run): string | undefined {
  for (let folder = start; isInside(loader.root, folder); folder = dirname(folder)) {
    const path = loader.findDefault('Manifest.toml', folder)
    if (path || folder === dirname(folder)) return path
  }
  return undefined
}

/** Merge a manifest into the settings, and then the ones that it includes. */
export function applyManifest(run: Run, file: DataFile | undefined): void {
  const {applied} = manifests(run)
  if (file) applySettings(run, file, 'manifest')
  for (const source of includedFiles(run, 'imports.included_configs')) {
    if (applied.has(source.path)) continue
    applied.add(source.path)
    applyManifest(run, parseToml(run, source))
  }
}

/** Read the files that a setting lists. Those with a default name may be absent. */
export function includedFiles(
  run: Run,
  key: ListSetting,
  names: readonly string[] = run.settings.get(key) ?? []
): Source[] {
  const {loader, settings} = run
  const site = settings.siteOf(key) ?? {source: run.entry}
  const own = run.foldersFor(site.source)
  const folders = own.length === 0 ? own : [...own, manifests(run).folder ?? []].flat()

  return names.flatMap((name) => {
    if (isIgnored(run, name)) return []
    const source = run.attempt(site, () => {
      const path = /^(?:style\.css|bibliography\.toml|glossary\.toml|manifest\.toml)$/i.test(name)
        ? folders.map((folder) => loader.findDefault(name, folder)).find(Boolean)
        : loader.locate(name, folders)
      return path === undefined ? undefined : loader.readText(path)
    })
    return source ?? []
  })
}

/** Whether `ignored_imports` names a file, by its name or by the end of its path. */
export function isIgnored(run: Run, path: string): boolean {
  const ignored = run.settings.get('imports.ignored_imports') ?? []
  const tidy = (name: string): string => `/${name.replaceAll('\\', '/').replace(/^\.\//, '')}`
  return ignored.some((name) => tidy(path).endsWith(tidy(name)))
}
