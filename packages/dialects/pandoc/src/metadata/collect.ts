import {isTable, type Run, type Site, siteAt, splitLines, walkBlocks} from '@snekdown/core'
import type {SnekImport} from '@snekdown/imports'
import {documentsOf} from '@snekdown/imports/toolkit'
import type {RootContent} from 'mdast'
import type {PandocMetadata} from '../nodes.ts'
import {addDefaults} from './defaults.ts'
import {metadataOf} from './store.ts'
import {readYaml} from './yaml.ts'

/** `<[metadata.yml]` brings metadata, as it does on Pandoc's command line, and is no listing. */
export function importMetadataFiles(run: Run): void {
  const snekImport = (node: SnekImport, site: Site): RootContent[] | undefined => {
    if (!/^[^*]*\.ya?ml$/i.test(node.path) || node.metadata?.pairs.length) return undefined
    const file = run.attempt(site, () => {
      const path = run.loader.locate(node.path, run.foldersFor(site.source))
      return readYaml(run, run.loader.readText(path, {importedAt: {...site}}))
    })
    if (file) addDefaults(run, file)
    return []
  }
  if (/\.ya?ml\]/i.test(run.entry.text)) walkBlocks(run, [{snekImport}])
}

export function readBlock(run: Run, {value, position}: PandocMetadata, {source}: Site) {
  return readYaml(run, source, value, (position?.start.line ?? 1) + 1)
}

/** Take the metadata out of the tree, and from a host that has taken it out already. */
export function collectMetadata(run: Run): void {
  const store = metadataOf(run)
  const {astro, matter} = run.file.data
  const given = isTable(astro) ? astro.frontmatter : matter
  if (isTable(given)) store.add({data: given, siteOf: () => siteAt(run.entry, 1)})

  walkBlocks(run, [
    {
      pandocMetadata(node, place) {
        const file = readBlock(run, node, place)
        // The title of a chapter has become its heading.
        const isChapter = documentsOf(run).some(
          ({source, title}) => source === place.source && title
        )
        if (file && !isChapter) store.add(file)
        return []
      },
      paragraph: ({position}, {source}) =>
        position?.start.offset === 0 && source.text.startsWith('% ')
          ? readTitleBlock(run, {source, position})
          : undefined
    }
  ])
}

/** `% Title`, `% Authors` and `% Date` at the top of a file. */
function readTitleBlock(run: Run, site: Site): [] | undefined {
  const lines = splitLines(site.source.text.slice(0, site.position?.end.offset))
  const fields = lines.join('\n').split(/\n(?! )/)
  if (fields.length > 3 || !fields.every((field) => field.startsWith('%'))) return undefined

  const [title, authors, date] = fields.map((field) => field.slice(1).trim() || undefined)
  const author = authors?.split(/[;\n]/).map((name) => name.trim())
  metadataOf(run).add({data: {title, author, date}, siteOf: () => site})
  return []
}
