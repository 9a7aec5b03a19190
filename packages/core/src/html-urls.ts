const openingTag = /<([a-z][a-z\d-]*)\s[^<>]*>/gi
const urlAttribute = /(\s)(src|href|poster)(\s*=\s*)(?:"([^"]*)"|'([^']*)'|([^\s"'>]+))/gi

export interface HtmlUrl {
  url: string
  /** In lower case, as is `attribute`. */
  tag: string
  attribute: string
}

/** Replace the URLs in raw HTML, and keep every other byte. */
export function mapHtmlUrls(html: string, change: (found: HtmlUrl) => string): string {
  return html.replace(openingTag, (element, tag: string) =>
    element.replace(
      urlAttribute,
      (typed, space: string, name: string, equals: string, ...rest: unknown[]) => {
        const url = String(rest.slice(0, 3).find((value) => value !== undefined)).replaceAll(
          '&amp;',
          '&'
        )
        const changed = change({url, tag: tag.toLowerCase(), attribute: name.toLowerCase()})
        if (changed === url) return typed
        return `${space}${name}${equals}"${changed.replaceAll('&', '&amp;').replaceAll('"', '%22')}"`
      }
    )
  )
}
