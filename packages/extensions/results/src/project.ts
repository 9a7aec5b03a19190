import {defineSharedState, type Run, type Source, type Table} from '@snekdown/core'
import {join} from 'pathe'

/** What a dialect knows of the project that a document belongs to. */
export interface CellProject {
  /** The folder that holds `_freeze`. */
  folder: string
  /** Whether every document has cells, whatever its file is called. */
  hasCells: boolean
  /** Whether the syntax is Pandoc's, which reads `$x$` itself. */
  isPandoc: boolean
  /** The address of the project's web edition. */
  siteUrl?(): string | undefined
  /** The options that the project gives the cells of a file. */
  defaults(source: Source): Table
}

export const cellProjectOf = defineSharedState(
  'cell-project',
  (run): CellProject => ({
    folder: run.folder,
    hasCells: false,
    isPandoc: false,
    defaults: () => ({})
  })
)

/** Where Quarto stores the libraries of widgets. */
export const librariesFolder = (run: Run): string =>
  join(cellProjectOf(run).folder, '_freeze', 'site_libs')
