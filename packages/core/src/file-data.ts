import type {DocumentMetadata} from '@snekdown/model'
import type {Extension} from './extension.ts'
import type {ContentsItem, Dependencies, SnekdownData, UrlOfId} from './file-data-types.ts'
import {localeOf} from './language.ts'
import {type Section, sectionsOf, titleOf} from './outline.ts'
import type {Run} from './run.ts'

/** Fill `file.data.snekdown` in, once a run is resolved. */
export function publishData(run: Run, extensions: readonly Extension[], urlOf: UrlOfId): void {
  const data: SnekdownData = {
    ...dependenciesOf(run),
    metadata: documentMetadata(run),
    contents: contentsOf(run, urlOf),
    works: [],
    terms: []
  }
  for (const extension of extensions) Object.assign(data, extension.data?.(run, urlOf))
  run.file.data.snekdown = data
}

export function dependenciesOf({loader}: Run): Dependencies {
  return {
    dependencies: [...loader.dependencies],
    missing: [...loader.missing],
    folders: [...loader.globbed.keys()]
  }
}

export function documentMetadata(run: Run): DocumentMetadata {
  return {
    title: titleOf(run),
    subtitle: run.settings.attribute('subtitle'),
    author: run.settings.attribute('author'),
    date: run.settings.attribute('date'),
    description: run.settings.attribute('description'),
    language: localeOf(run)
  }
}

function contentsOf(run: Run, urlOf: UrlOfId): ContentsItem[] {
  const top: ContentsItem[] = []
  const childrenOf = new Map<Section | undefined, ContentsItem[]>([[undefined, top]])
  for (const section of sectionsOf(run)) {
    if (section.hidden) continue
    const {id, number, text, parent, heading} = section
    const {depth, label} = heading
    const children: ContentsItem[] = []
    childrenOf.set(section, children)
    childrenOf
      .get(parent)
      ?.push({id, depth, number, label, title: text.trim(), url: urlOf(id), children})
  }
  return top
}
