// The files that metadata names.

import {addBibliography} from '@snekdown/bibliography/toolkit'
import {
  assetsOf,
  isTable,
  isUrl,
  type Run,
  type Site,
  type Source,
  type Task,
  textOf
} from '@snekdown/core'
import {isTarget} from '../read/target.ts'
import {rules} from '../rules.ts'
import {addHeader} from '../tex/macros.ts'
import {loadTemplate} from '../tex/template.ts'
import {findOptional, readOptional} from './optional.ts'
import {type Entry, metadataOf} from './store.ts'

/** Filters whose work Snekdown does itself. */
const builtInFilters =
  /^(?:pandoc-(?:crossref|citeproc|xnos|\w+nos|shortcaption|include(?:-code)?)|(?:.*\/)?include-files\.lua|citeproc|quarto|tikz|pseudocode|include-code-files|custom-callout|section-bibliographies(?:\.lua)?)$/

export function* loadFiles(run: Run): Task {
  const store = metadataOf(run)
  yield* loadBibliographies(run)
  loadTemplate(run)

  for (const {value, site} of store.everywhere('header-includes')) {
    addHeader(run, sourceOf(textOf(value), site), site)
  }
  const keys = ['include-in-header', 'include-before-body', 'include-after-body']
  for (const entry of store.everywhere(...keys)) {
    const header = includedSource(run, entry)
    if (header) addHeader(run, header, entry.site)
  }
  for (const {value, site} of isTarget(run, 'html') ? store.items('css') : []) {
    const sheet = isUrl(String(value)) ? undefined : readOptional(run, textOf(value), site)
    if (sheet) assetsOf(run).stylesheets.push(sheet)
  }
  for (const {value, site} of store.everywhere('filters', 'filter')) {
    const name = textOf(isTable(value) ? value.path : value) ?? ''
    if (builtInFilters.test(name)) continue
    run.report(rules['filter-ignored'], `The filter \`${name}\` is not run`, site)
  }
}

/** Quarto includes a file by its name, `{file: …}` or `{text: …}`. */
export function includedSource(run: Run, {value, site}: Entry): Source | undefined {
  if (isTable(value) && !value.file) return sourceOf(textOf(value.text), site)
  return readOptional(run, textOf(isTable(value) ? value.file : value), site)
}

function sourceOf(text = '', site: Site): Source {
  return {path: site.source.path, text, trace: () => site}
}

function* loadBibliographies(run: Run): Task {
  const store = metadataOf(run)
  for (const {value, site} of store.everywhere('bibliography')) {
    // Templates use this key as a switch too.
    if (typeof value === 'boolean') continue
    // BibTeX takes a name without its extension.
    const name = findOptional(run, `${value}.bib`, site) ? `${value}.bib` : textOf(value)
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
