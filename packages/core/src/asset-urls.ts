import {cssUrl, findReferences} from './css-urls.ts'
import {contentsIn} from './html-tags.ts'
import {mapHtmlUrls} from './html-urls.ts'
import {replaceRanges} from './replace-ranges.ts'

// Every place in which a page or a deck can name a file.

/** `isLink` tells what a reader may follow from what the page loads. */
type Change = (url: string, isLink: boolean) => string

const urlAttributes = [
  'src',
  'href',
  'poster',
  'srcset',
  'data-src',
  'data-background-image',
  'data-background-video',
  'data-background-iframe'
]

/** Replace the URLs of a stylesheet, those of its imports too. */
export function mapCssUrls(css: string, change: (url: string, offset: number) => string): string {
  const replacements = findReferences(css).flatMap(({kind, url, conditions, start, end}) => {
    const changed = change(url, start)
    if (changed === url) return []
    const value = cssUrl(changed)
    const text = kind === 'url' ? value : `@import ${`${value} ${conditions}`.trim()};`
    return {start, end, text}
  })
  return replaceRanges(css, replacements)
}

export function mapAttributeUrls(name: string, value: string, change: Change): string {
  if (name === 'style') return mapCssUrls(value, (url) => change(url, false))
  // reveal.js takes a colour here too.
  if (name === 'data-background') return /\.\w{3,4}$/.test(value) ? change(value, false) : value
  if (!urlAttributes.includes(name) || name === 'srcset') return value
  if (name !== 'data-background-video') return change(value, name === 'href')
  return value.replace(/[^,\s][^,]*/g, (url) => change(url.trim(), false))
}

export function mapRawUrls(html: string, change: Change): string {
  const inTags = mapHtmlUrls(
    html,
    ({url: value, tag, attribute}) => {
      if (attribute === 'style') return mapQuotedStyle(value, change)
      if (attribute.startsWith('data-')) return mapAttributeUrls(attribute, value, change)
      return change(value, attribute === 'href' && (tag === 'a' || tag === 'area'))
    },
    [...urlAttributes, 'data-background', 'style']
  )
  if (!/<style/i.test(inTags)) return inTags
  const sheets = contentsIn(inTags, (name) => name === 'style').map(({start, end}) => {
    return {start, end, text: mapAttributeUrls('style', inTags.slice(start, end), change)}
  })
  return replaceRanges(inTags, sheets)
}

/** The result goes into an attribute, where its quotes become single ones. */
function mapQuotedStyle(css: string, change: Change): string {
  return mapCssUrls(css, (url) => change(url, false).replaceAll("'", '%27'))
}
