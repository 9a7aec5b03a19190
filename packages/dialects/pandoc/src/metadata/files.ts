// The files that metadata names.
import {addBibliography} from '@snekdown/bibliography/toolkit'
import {
  assetsOf,
  isTable,
  type Run,
  type Site,
  type Source,
  type Task,
  textOf
} from '@snekdown/core'
import {rules} from '../rules.ts'
import {addMacros, addPreamble} from '../tex/macros.ts'
import {metadataOf} from './store.ts'

/** Filters whose work Snekdown does itself. */
const builtInFilters = /^(?:pandoc-(?:crossref|citeproc|xnos|\w+nos|shortcaption)|citeproc|quarto)$/

export function* loadFiles(run: Run): Task {
  const store = metadataOf(run)
  yield* loadBibliographies(run)

  for (const {value, site} of store.everywhere('header-includes')) {
    addMacros(run, textOf(value) ?? '', site)
  }
  for (const {value, site} of store.everywhere('include-in-header', 'include-before-body')) {
    if (isTable(value) && !value.file) addMacros(run, textOf(value.text) ?? '', site)
    else {
      const header = readOptional(run, textOf(isTable(value) ? value.file : value), site)
      if (header) addPreamble(run, header)
    }
  }
  for (const {value, site} of store.everywhere('filters', 'filter')) {
    const name = textOf(isTable(value) ? value.path : value) ?? ''
    if (builtInFilters.test(name)) continue
    run.report(rules['filter-ignored'], `The filter \`${name}\` is not run`, site)
  }
}

function* loadBibliographies(run: Run): Task {
  const store = metadataOf(run)
  for (const {value, site} of store.everywhere('bibliography')) {
    const name = textOf(value)
    try {
      if (name) yield* addBibliography(run, name, site)
    } catch (error) {
      run.reportProblem(error, site)
    }
  }
  for (const {value, site} of [store.get('references') ?? []].flat()) {
    if (!Array.isArray(value)) continue
    const path = `${site.source.path ?? ''}:${site.position?.start.line}.json`
    const source = {path, text: JSON.stringify(value), trace: () => site}
    assetsOf(run).bibliography.push({source, toml: undefined})
  }
}

/** A file that the document can do without, so that its absence is a warning. */
export function readOptional(run: Run, name: string | undefined, site: Site): Source | undefined {
  try {
    const path = name && run.loader.locate(name.replace(/^\//, ''), run.foldersFor(site.source))
    return path ? run.loader.readText(path) : undefined
  } catch (error) {
    return run.reportUnusable(error, site)
  }
}
