// What dialects, writers and the driver build on. Not a public entry point.
import type {Extension, Run, Site} from '@snekdown/core'
import {citationsOf} from './citations.ts'
import {type CslJson, toCslJson} from './csl/json.ts'
import {libraryOf} from './library.ts'
import {withoutTags, withTex} from './rich-text.ts'
import {rules} from './rules.ts'

export type {CslJson} from './csl/json.ts'
export {citationsExtension} from './extension.ts'
export {addBibliography} from './front-matter.ts'
export {others} from './names.ts'
export type * from './nodes.ts'
export {listUncited} from './uncited.ts'

/** Whether a key names a work. Files are read in `load`, and typed entries in `prepare`. */
export function hasWork(run: Run, key: string): boolean {
  return libraryOf(run).find(key) !== undefined
}

/** The title of a work. A key that names none is reported. */
export function titleOf(run: Run, key: string, site: Site): string | undefined {
  const title = libraryOf(run).use(key, site)?.record().fields.get('title')
  return title && withTex(withoutTags(title))
}

/** Whether the document has any entry. Link definitions do not count. */
export function hasBibliography(run: Run): boolean {
  return libraryOf(run).all().length > 0
}

/** The works that a resolved document cites or lists, as CSL JSON. Each `id` is a `key` of its nodes. */
export function cslItemsOf(run: Run): CslJson[] {
  return citationsOf(run).works.map((work) => toCslJson(work.key, work.item()))
}

/** For a run whose lists go through `narrowList` afterwards. */
export const narrowedLists: Extension = {
  name: 'narrowed-lists',
  transform(run) {
    citationsOf(run).isCutLater = true
    return {}
  }
}

/** For a format without tooltips: warn if the cited works are shown nowhere. */
export function checkWorksAreListed(run: Run): void {
  const {unlisted} = citationsOf(run)
  if (!unlisted) return
  const reason = 'The cited works are shown nowhere. Add `[[bib]]` where their list should stand'
  run.report(rules['citation-unlisted'], reason, unlisted)
}
export {citationItem} from './at-sign/item.ts'
export type * from './at-sign/nodes.ts'
export * from './at-sign/parts.ts'
export {atGroup} from './at-sign/syntax/group.ts'
export {atKey} from './at-sign/syntax/key.ts'
export {decodeLatex, symbolOf as textSymbol} from './bibtex/latex.ts'
export type {Name} from './csl/item.ts'
export {bibliographyExtension} from './extension.ts'
export {headsList, narrowList} from './lists.ts'
export {formatLocators} from './locators.ts'
export type * from './nodes.ts'
export type {SnekBibliographyPlace} from './nodes.ts'
export {bibliographyOptions, sourcesExtension} from './options.ts'
export {richText} from './rich-text.ts'
export {wordsFor} from './words.ts'
