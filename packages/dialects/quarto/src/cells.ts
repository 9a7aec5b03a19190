import {isInside, type Run, type Source, type Table} from '@snekdown/core'
import {metadataOf} from '@snekdown/dialect-pandoc/toolkit'
import {cellDefaultsIn, cellProjectOf, documentKeys} from '@snekdown/results/toolkit'
import {dirname} from 'pathe'
import {projectOf, readDefault} from './project.ts'

/** Tell the extension `results` where the project stores results, and what it says of all cells. */
export function shareProject(run: Run): void {
  const {folder} = projectOf(run)
  Object.assign(cellProjectOf(run), {folder, hasCells: true, defaults})

  function defaults({path = ''}: Source): Table {
    const keys = ['knitr', ...documentKeys, 'execute']
    const tables = keys.flatMap((key) =>
      metadataOf(run)
        .all(key)
        .map(({value}) => cellDefaultsIn({[key]: value}))
    )
    // The engine reads this key from the front matter itself.
    metadataOf(run).get('jupyter')
    const nearer: Table[] = []
    for (let at = dirname(path); isInside(folder, at) && at !== dirname(at); at = dirname(at)) {
      nearer.unshift(cellDefaultsIn(readDefault(run, '_metadata', at)?.data ?? {}))
    }
    return Object.assign({}, ...tables, ...nearer)
  }
}
