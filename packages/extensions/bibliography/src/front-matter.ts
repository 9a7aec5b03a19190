// The files that front matter names under `bibliography`.

import {
  assetsOf,
  type DataFile,
  defineState,
  frontMatterIn,
  isUrl,
  originalSite,
  type Run,
  readData,
  readFrontMatter,
  resolve,
  type Site,
  type Source,
  type Task
} from '@snekdown/core'
import {dirname} from 'pathe'

/** Each name with the file that gave it, since a dialect may have loaded it already. */
const requested = defineState(() => new Set<string>())

/** Add the file of works that is named at a site. Throws a `Problem` if it cannot be read. */
export function* addBibliography(run: Run, name: string, site: Site): Task {
  const {source} = originalSite(site)
  const key = `${source.path}\0${name}`
  if (requested(run).has(key)) return
  requested(run).add(key)
  const location = isUrl(name)
    ? name
    : run.loader.locate(name, [...run.foldersFor(source), ...foldersOfWorks(run, source)])
  const data = readData(run, yield* run.loader.loadText(location))
  if (data) assetsOf(run).bibliography.push(data)
}

/** A site keeps its files of works together, and its pages name them without a folder. */
function foldersOfWorks(run: Run, {path = ''}: Source): string[] {
  if (isUrl(path)) return []
  const paths = assetsOf(run).bibliography.flatMap(({source}) => source.path ?? [])
  return [...paths.filter((other) => !isUrl(other)).map(dirname), resolve(run.file.cwd)]
}

/** Add the files that the entry and the documents that it imports name. */
export function* addNamedBibliographies(run: Run): Task {
  const imported = assetsOf(run).documents.map((source) => frontMatterWithKey(run, source))
  for (const file of [readFrontMatter(run), ...imported]) {
    for (const name of [file?.data.bibliography].flat()) {
      if (!file || !name || typeof name !== 'string') continue
      const site = file.siteOf(['bibliography'])
      try {
        yield* addBibliography(run, name, site)
      } catch (error) {
        // Only a warning, since in a host the key may be meant for another plugin.
        run.reportUnusable(error, site)
      }
    }
  }
}

/** Read from the text, since dialects that paste files together never parse one alone. */
function frontMatterWithKey(run: Run, source: Source): DataFile | undefined {
  const value = /^---[ \t]*\r?\n([\s\S]*?)^(?:---|\.\.\.)[ \t]*$/my.exec(source.text)?.[1]
  if (!value?.includes('bibliography')) return undefined
  return frontMatterIn(run, source, {type: 'root', children: [{type: 'yaml', value}]})
}
