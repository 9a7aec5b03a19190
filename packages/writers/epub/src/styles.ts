import {cssUrl, findReferences, type Replacement, replaceRanges} from '@snekdown/core'
import type {PreparedDocument} from '@snekdown/prepare'
import {element, inlineStylesheet, reportAt, userCss} from '@snekdown/prepare'
import {loadImages} from '@snekdown/prepare/load'
import {bookCss} from '@snekdown/writer-html/toolkit'
import type {Chapter, Media, Resource} from './book.ts'
import {addImage, formats, reportRemote} from './images.ts'
import {rules} from './rules.ts'

/** The reader chooses the colours and the font of the text, and pages are the screen's. */
const readerCss = `
body { margin: 0 0.8em; background: none; color: inherit; font-family: inherit; }
h1, h2, h3, h4, h5, h6, .snek-titlepage .snek-title { color: inherit; page-break-after: avoid; }
pre, :not(pre) > code, kbd, th { color: var(--snek-text); }
.snek-figure, .snek-diagram, .snek-equation, tr { page-break-inside: avoid; }
.snek-pagebreak { page-break-after: always; }
.snek-cover { margin: 0; text-align: center; }
.snek-cover img { max-height: 98vh; }
`

const forbidden = /(?<=[{;])\s*(?:direction|unicode-bidi)\s*:[^;{}]*(?:;|(?=\}))/gi

/** The theme, the user's stylesheets, and the text of the document's `style` elements. */
export async function packStyles(
  document: PreparedDocument,
  chapters: readonly Chapter[],
  typed: Iterable<string>,
  media: Media
): Promise<Resource[]> {
  const own = await userCss(document)
  for (const text of typed) own.push(await inlineStylesheet(document, {...document.entry, text}))

  const sheets = [bookCss(document.settings.get('style.theme')) + readerCss]
  for (const css of await lowered(
    document,
    chapters,
    own.filter((css) => css.trim())
  )) {
    sheets.push(await unpacked(document, css, media))
  }
  return sheets.map((css, index) => ({
    file: `style-${index + 1}.css`,
    mediaType: 'text/css',
    content: css.replace(forbidden, '')
  }))
}

async function lowered(
  document: PreparedDocument,
  chapters: readonly Chapter[],
  sheets: string[]
): Promise<string[]> {
  if (sheets.length === 0) return sheets
  const {cssLowerer} = await import('./plain-css.ts')
  const pages = chapters.map(({body}) => element('html', {lang: document.locale}, [body]))
  const lower = cssLowerer({type: 'root', children: pages}, (rule) => {
    const reason = `The CSS rule \`${rule}\` does not work in a book, and is left out. Use a class or \`@media\``
    reportAt(document, rule, rules['epub-css-dropped'], reason)
  })
  return sheets.map(lower)
}

/** Turn embedded fonts and images into files, and drop what could not be embedded. */
async function unpacked(document: PreparedDocument, css: string, media: Media): Promise<string> {
  const replacements: Replacement[] = []
  for (const {kind, url, start, end} of findReferences(css)) {
    if (url.startsWith('#')) continue
    const resource = kind === 'url' ? await resourceAt(document, url, media) : undefined
    if (/^(?:https?:)?\/\//i.test(url)) reportRemote(document, url)
    const value = resource ? cssUrl(resource.file) : 'none'
    replacements.push({start, end, text: kind === 'url' ? value : ''})
  }
  return replaceRanges(css, replacements)
}

async function resourceAt(
  document: PreparedDocument,
  url: string,
  media: Media
): Promise<Resource | undefined> {
  const font = /^data:(font\/(woff2?|[ot]tf));base64,/.exec(url)
  if (font) {
    const [start, mediaType = '', extension = ''] = font
    const content = Buffer.from(url.slice(start.length).replace(/#.*/, ''), 'base64')
    return media.add(content, mediaType, extension)
  }
  const [image] = /^data:image\//i.test(url) ? await loadImages(document, [{url, formats}]) : []
  return image && addImage(media, image)
}
