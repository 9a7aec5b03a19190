import type {Run, Source, Table} from '@snekdown/core'
import {metadataOf} from '@snekdown/dialect-pandoc/toolkit'
import {cellDefaultsIn, cellProjectOf, documentKeys} from '@snekdown/results/toolkit'
import {folderMetadata, projectOf} from './project.ts'

/** Tell the extension `results` where the project stores results, and what it says of all cells. */
export function shareProject(run: Run): void {
  const {folder} = projectOf(run)
  const siteUrl = (): string | undefined => metadataOf(run).text('site-url')
  Object.assign(cellProjectOf(run), {folder, hasCells: true, defaults, siteUrl})

  function defaults(source: Source): Table {
    const keys = ['knitr', ...documentKeys, 'execute']
    const tables = keys.flatMap((key) =>
      metadataOf(run)
        .all(key)
        .map(({value}) => cellDefaultsIn({[key]: value}))
    )
    // The engine reads this key from the front matter itself.
    metadataOf(run).get('jupyter')
    const nearer = folderMetadata(run, source).map(({data}) => cellDefaultsIn(data))
    return Object.assign({}, ...tables, ...nearer)
  }
}
