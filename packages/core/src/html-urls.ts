/** A tag that never ends matches too, so that no text is searched twice. */
const commentOrTag = /<!--[\s\S]*?(?:-->|$)|<([a-z][a-z\d-]*)\s(?:[^<>"']+|"[^"]*"|'[^']*')*>?/gi
const attribute = /(\s[^\s"'=]+)(\s*=\s*)(?:"([^"]*)"|'([^']*)'|([^\s"'>]+))/g
const urlAttributes = ['src', 'href', 'poster', 'srcset']
/** A URL, and the size that may follow it. */
const candidate = /([^\s,](?:\S*[^\s,])?)([^,]*)/g

export interface HtmlUrl {
  url: string
  /** In lower case, as is `attribute`. */
  tag: string
  attribute: string
}

/** Replace the URLs in raw HTML, and keep every other byte. */
export function mapHtmlUrls(
  html: string,
  change: (found: HtmlUrl) => string,
  attributes: readonly string[] = urlAttributes
): string {
  return html.replace(commentOrTag, (element, tag: string | undefined) => {
    if (tag === undefined || !element.endsWith('>')) return element
    return element.replace(attribute, (typed, name: string, equals: string, ...rest: unknown[]) => {
      const place = {tag: tag.toLowerCase(), attribute: name.slice(1).toLowerCase()}
      if (!attributes.includes(place.attribute)) return typed

      const quoted = rest.slice(0, 3).find((value) => value !== undefined)
      const value = String(quoted).replaceAll('&amp;', '&')
      const changed =
        place.attribute === 'srcset'
          ? value.replace(
              candidate,
              (_, url, size) => change({...place, url}).replaceAll(' ', '%20') + size
            )
          : change({...place, url: value})
      if (changed === value) return typed
      return `${name}${equals}"${changed.replaceAll('&', '&amp;').replaceAll('"', '%22')}"`
    })
  })
}

export function isImageUrl({tag, attribute}: HtmlUrl): boolean {
  return attribute === 'poster' || attribute === 'srcset' || (tag === 'img' && attribute === 'src')
}

/** Much quicker than finding out. */
export function mayHoldImage(html: string): boolean {
  return /<(?:img|source|video)\s/i.test(html)
}
