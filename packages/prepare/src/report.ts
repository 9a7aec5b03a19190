import {
  decodeUrl,
  defineState,
  mapHtmlUrls,
  type Rule,
  type Site,
  tagsIn,
  walk
} from '@snekdown/core'
import {jobOf, type PreparedDocument} from './document.ts'

/** The first use of each URL, and of each raw tag as `<name`. HTML has lost track of the files. */
const sitesOf = defineState((run) => {
  const sites = new Map<string, Site>()
  const note = (found: string, {source, position}: Site): string => {
    if (!sites.has(decodeUrl(found))) sites.set(decodeUrl(found), {source, position})
    return found
  }
  const noteUrl = ({url}: {url: string}, site: Site): void => void note(url, site)

  walk(run, [
    {
      link: noteUrl,
      image: noteUrl,
      definition: noteUrl,
      html({value}, site) {
        mapHtmlUrls(value, ({url}) => note(url, site))
        for (const {name, isEnd} of tagsIn(value)) if (!isEnd) note(`<${name}`, site)
      }
    }
  ])
  return sites
})

/** Report at the place where a URL, or a raw tag given as `<name`, was typed. */
export function reportAt(
  document: PreparedDocument,
  typed: string,
  rule: Rule,
  reason: string
): void {
  document.report(rule, reason, sitesOf(jobOf(document).run).get(decodeUrl(typed)))
}
