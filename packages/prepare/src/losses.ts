// What neither Word nor ODT can hold.
import type {Site} from '@snekdown/core'
import type {PreparedDocument} from './document.ts'
import {rules} from './rules.ts'

/** Text for another format is meant to be left out, but bare TeX may hold content. */
export function reportBareTex({report}: PreparedDocument, site: Site | undefined): void {
  const reason = 'This TeX is written only to LaTeX, and is left out here. Use Markdown for it'
  report(rules['pandoc-content-lost'], reason, site)
}

/** If fetching is allowed, its failure has been reported. */
export function reportUnfetched(
  document: PreparedDocument,
  url: string,
  site: Site | undefined
): void {
  if (document.mayFetch) return
  const reason = `This format holds its images, so \`${url}\` is only linked. Pass \`--allow-remote\` to fetch it`
  document.report(rules['pandoc-content-lost'], reason, site)
}
