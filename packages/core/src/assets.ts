import type {Root} from 'mdast'
import type {Site, Source} from './source.ts'
import {defineState} from './state.ts'
import type {DataFile} from './values.ts'

// What imports bring besides content. One extension fills these lists, and another reads them.

export interface DataImport {
  source: Source
  /** Present if the file is TOML. */
  toml: DataFile | undefined
}

export interface TemplateImport {
  name: string
  /** With its own imports expanded. */
  tree: Root
  source: Source
  site: Site
}

export interface Assets {
  /** The imported or included Markdown files, in reading order. */
  documents: Source[]
  stylesheets: Source[]
  bibliography: DataImport[]
  glossary: DataImport[]
  templates: TemplateImport[]
  /** Files whose values become placeholders, under a name. */
  data: {name: string; source: Source; site: Site}[]
  /** Where each image URL was first used, by its `imageKey`. */
  images: Map<string, Site>
  /** The keys of those that lead to no file, which has been reported. */
  missingImages: Set<string>
}

export const assetsOf = defineState(
  (): Assets => ({
    documents: [],
    stylesheets: [],
    bibliography: [],
    glossary: [],
    templates: [],
    data: [],
    images: new Map(),
    missingImages: new Set()
  })
)
