import {tagsIn} from './html-tags.ts'
import {type Replacement, replaceRanges} from './replace-ranges.ts'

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
  // A cheap test, so that HTML without such attributes is not tokenized.
  if (!new RegExp(`(?:${attributes.join('|')})\\s*=`, 'i').test(html)) return html
  const replacements: Replacement[] = []
  for (const tag of tagsIn(html)) {
    for (const {name, value, start, end} of tag.attributes) {
      const upToValue = attributes.includes(name) && /^[^=]*=\s*/.exec(html.slice(start, end))?.[0]
      if (!upToValue) continue
      const changed = mapValue(value, name, (url) => change({tag: tag.name, attribute: name, url}))
      if (changed === value) continue
      const escaped = changed
        .replaceAll('&', '&amp;')
        .replaceAll('"', name === 'style' ? "'" : '%22')
      replacements.push({start, end, text: `${upToValue}"${escaped}"`})
    }
  }
  return replaceRanges(html, replacements)
}

function mapValue(value: string, attribute: string, change: (url: string) => string): string {
  if (attribute !== 'srcset') return change(value)
  return value.replace(candidate, (_, url, size) => change(url).replaceAll(' ', '%20') + size)
}

export function isImageUrl({tag, attribute}: HtmlUrl): boolean {
  return attribute === 'poster' || attribute === 'srcset' || (tag === 'img' && attribute === 'src')
}

/** A cheap test, so that HTML without images is not scanned for URLs. */
export function mayHoldImage(html: string): boolean {
  return /<(?:img|source|video)\s/i.test(html)
}
