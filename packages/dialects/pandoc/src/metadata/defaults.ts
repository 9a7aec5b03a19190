// Pandoc's defaults file, which holds what its command line would.
import {type DataFile, type Run, type Site, type Source, textOf} from '@snekdown/core'
import type {RootContent} from 'mdast'
import {metadataFrom} from '../read/make.ts'
import {rules} from '../rules.ts'
import {findOptional, readOptional} from './optional.ts'
import {metadataOf} from './store.ts'
import {partOf, readYaml} from './yaml.ts'

const yamlFile = /\.ya?ml$/i
const inputKeys = ['input-file', 'input-files']
const fileKeys = ['metadata-file', 'metadata-files']
const tableKeys = ['metadata', 'variables']

export const isDefaultsFile = ({path = ''}: Source): boolean =>
  yamlFile.test(path) && !/\/_quarto[^/]*$/i.test(path)

/** Make a defaults file the document: an import for each of its inputs. */
export function openDefaults(run: Run): void {
  const {entry} = run
  if (!isDefaultsFile(entry)) return
  run.tree.children = []
  // `${.}` is the folder of this file, where paths are looked for anyway.
  const file = readYaml(run, entry, entry.text.replace(/\$\{\.\}\//g, ''))
  if (!file) return
  const inputs = namesIn(file, inputKeys)
  if (inputs.length === 0) {
    const reason = 'This defaults file names no input. List the Markdown files under `input-files`'
    run.report(rules['defaults-invalid'], reason, {source: entry})
  }
  run.tree.children = inputs.flatMap(([path, site]): RootContent | [] => {
    if (yamlFile.test(path)) return addNamed(run, path, site) ?? []
    const metadata = metadataFrom({type: 'document'})
    return {type: 'snekImport', path, value: path, metadata, position: site.position}
  })
  addDefaults(run, partOf(file, [], inputKeys))
}

/** Most options have the name of the metadata that does the same. */
export function addDefaults(run: Run, file: DataFile): void {
  addMetadataFiles(run, file)
  for (const key of tableKeys) metadataOf(run).add(partOf(file, [key]))
  metadataOf(run).add(partOf(file, [], [...fileKeys, ...tableKeys]))
}

/** Add the files that `metadata-files` names. */
export function addMetadataFiles(run: Run, file: DataFile, add?: (named: DataFile) => void): void {
  for (const [name, site] of namesIn(file, fileKeys)) addNamed(run, name, site, add)
}

function addNamed(
  run: Run,
  name: string,
  site: Site,
  add = (file: DataFile) => metadataOf(run).add(file)
): undefined {
  const source = readOptional(run, name, site)
  const file = source && readYaml(run, source)
  if (file) add(partOf(file, [], fileKeys))
}

function namesIn({data, siteOf}: DataFile, keys: string[]): [string, Site][] {
  return keys.flatMap((key) =>
    [data[key] ?? []].flat().flatMap((item): [string, Site][] => {
      const name = textOf(item)
      return name ? [[name, siteOf([key, name])]] : []
    })
  )
}

/** pandoc-crossref has a file of settings, which the document's own win over. */
export function addCrossrefFile(run: Run): void {
  const store = metadataOf(run)
  const named = store.get('crossrefYaml')
  const filter = store.items('filters').find(({value}) => value === 'pandoc-crossref')
  const site = (named ?? filter)?.site
  const name = textOf(named?.value) ?? 'pandoc-crossref.yaml'
  if (site && (named || findOptional(run, name, site)))
    addNamed(run, name, site, (file) => store.addImplied(file))
}
