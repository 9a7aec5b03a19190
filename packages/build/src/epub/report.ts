import {
  type Document,
  decodeUrl,
  defineState,
  mapHtmlUrls,
  type Rule,
  type Site,
  walk
} from '@snekdown/core'

/** The first use of each URL, and of each raw tag as `<name`. HTML has lost track of the files. */
const sitesOf = defineState((document) => {
  const sites = new Map<string, Site>()
  const note = (found: string, {source, position}: Site): string => {
    if (!sites.has(decodeUrl(found))) sites.set(decodeUrl(found), {source, position})
    return found
  }
  const noteUrl = ({url}: {url: string}, site: Site): void => void note(url, site)

  walk(document, [
    {
      link: noteUrl,
      image: noteUrl,
      definition: noteUrl,
      html({value}, site) {
        mapHtmlUrls(value, ({url}) => note(url, site))
        for (const [tag] of value.matchAll(/<[a-z]+/gi)) note(tag.toLowerCase(), site)
      }
    }
  ])
  return sites
})

/** Report at the place where a URL, or a raw tag given as `<name`, was typed. */
export function reportAt(document: Document, typed: string, rule: Rule, reason: string): void {
  document.report(rule, reason, sitesOf(document).get(decodeUrl(typed)) ?? {source: document.entry})
}
