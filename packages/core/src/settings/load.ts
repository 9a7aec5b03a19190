import {dirname} from 'pathe'
import type {Document} from '../document.ts'
import {isInside} from '../loader/paths.ts'
import type {Site, Source} from '../source.ts'
import {defineState} from '../state.ts'
import {type DataFile, parseToml} from '../toml.ts'
import {applySettings} from './apply.ts'
import {readFrontMatter} from './front-matter.ts'

type ListSetting = `imports.included_${'stylesheets' | 'bibliography' | 'glossaries' | 'configs'}`

const manifests = defineState((): {folder?: string; applied: Set<string | undefined>} => ({
  applied: new Set()
}))

/** Read the options, the front matter and the nearest manifest. */
export function loadSettings(document: Document, shared = false): void {
  const {entry, loader, options} = document
  const frontMatter = readFrontMatter(document)
  const siteOf = (): Site => ({source: entry})

  if (options.settings) applySettings(document, {data: options.settings, siteOf}, 'options', shared)
  if (frontMatter) applySettings(document, frontMatter, 'frontMatter')

  document.attempt(siteOf(), () => {
    for (let folder = document.folder; isInside(loader.root, folder); folder = dirname(folder)) {
      const path = loader.findDefault('Manifest.toml', folder)
      if (path) {
        manifests(document).folder = folder
        applyManifest(document, parseToml(document, loader.readText(path)))
      }
      if (path || folder === dirname(folder)) break
    }
  })
  applyManifest(document, undefined)
}

/** Merge a manifest into the settings, and then the ones that it includes. */
export function applyManifest(document: Document, file: DataFile | undefined): void {
  const {applied} = manifests(document)
  if (file) applySettings(document, file, 'manifest')
  for (const source of includedFiles(document, 'imports.included_configs')) {
    if (applied.has(source.path)) continue
    applied.add(source.path)
    applyManifest(document, parseToml(document, source))
  }
}

/** Read the files that a setting lists. Those with a default name may be absent. */
export function includedFiles(
  document: Document,
  key: ListSetting,
  names: readonly string[] = document.settings.get(key) ?? []
): Source[] {
  const {loader, settings} = document
  const site = settings.siteOf(key) ?? {source: document.entry}
  const own = document.foldersFor(site.source)
  const folders = own.length === 0 ? own : [...own, manifests(document).folder ?? []].flat()

  return names.flatMap((name) => {
    if (isIgnored(document, name)) return []
    const source = document.attempt(site, () => {
      const path = /^(?:style\.css|bibliography\.toml|glossary\.toml|manifest\.toml)$/i.test(name)
        ? folders.map((folder) => loader.findDefault(name, folder)).find(Boolean)
        : loader.locate(name, folders)
      return path === undefined ? undefined : loader.readText(path)
    })
    return source ?? []
  })
}

/** Whether `ignored_imports` names a file, by its name or by the end of its path. */
export function isIgnored(document: Document, path: string): boolean {
  const ignored = document.settings.get('imports.ignored_imports') ?? []
  const tidy = (name: string): string => `/${name.replaceAll('\\', '/').replace(/^\.\//, '')}`
  return ignored.some((name) => tidy(path).endsWith(tidy(name)))
}
