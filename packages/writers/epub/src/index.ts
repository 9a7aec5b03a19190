import type {Limits} from '@snekdown/core'
import type {PreparedDocument, Writer} from '@snekdown/prepare'
import {element, reportAt} from '@snekdown/prepare'
import {
  contentOf,
  htmlCapabilities,
  keepsIncludedPages,
  parseRaw,
  showIncludedPages,
  splitChapters,
  takeFootnotes
} from '@snekdown/writer-html/toolkit'
import type {Root} from 'hast'
import {accessibilityOf} from './accessibility.ts'
import {type Chapter, Media, type Resource} from './book.ts'
import {cleanBody} from './clean.ts'
import {footnoteSection, markFootnotes} from './footnotes.ts'
import {packCover, packImages} from './images.ts'
import {linkChapters} from './links.ts'
import {bookTitle, metadataOf} from './metadata.ts'
import {headingsOf, navigationOf} from './navigation.ts'
import {pageOf, zipBook} from './package.ts'
import {rules} from './rules.ts'
import {packStyles} from './styles.ts'
import {oneLine} from './xml.ts'

export const epub: Writer = {
  capabilities: {...htmlCapabilities, ...keepsIncludedPages, needsWorksListed: true},
  write: renderEpub
}

async function renderEpub(document: PreparedDocument): Promise<Uint8Array> {
  showIncludedPages(document)
  const tree = await contentOf(document)
  const chapters = chaptersOf(tree, document.limits)
  const file = chapters[0]?.file
  if (!file) return new Uint8Array()

  const typedCss = new Set<string>()
  for (const {body} of chapters) {
    cleanBody(body, {
      style: (css) => void typedCss.add(css),
      leftOut(tagName) {
        const reason = `\`<${tagName}>\` does not work in a book, and is left out. Use text, an image or a link`
        reportAt(document, `<${tagName}`, rules['epub-element-dropped'], reason)
      }
    })
  }

  const media = new Media()
  const cover = await packCover(document, media)
  await packImages(document, chapters, media)
  const targets = linkChapters(document, chapters)
  for (const {body} of chapters) markFootnotes(body)
  const styles = await packStyles(document, chapters, typedCss, media)

  const title = bookTitle(document)
  const headings = headingsOf(document, chapters, targets)
  const titles = new Map(headings.toReversed().map(({file, text}) => [file, text]))
  const page = (chapter: Chapter): Resource =>
    pageOf(document, chapter, titles.get(chapter.file) ?? title, styles)

  const navigation = navigationOf(headings, {file, href: file, level: 1, text: title})
  const nav = {...page({file: 'nav.xhtml', body: navigation}), properties: ['nav']}
  const spine = [...(cover ? [coverPage(cover, title)] : []), ...chapters].map(page)
  const summary = oneLine(document.settings.attribute('accessibility_summary'))
  const metadata = [...metadataOf(document), ...accessibilityOf(chapters, media.resources, summary)]
  return zipBook(document, metadata, spine, [nav, ...styles, ...media.resources])
}

function chaptersOf(tree: Root, limits: Limits): Chapter[] {
  const footnotesOf = takeFootnotes(tree)
  return splitChapters(tree).map((nodes, index) => ({
    file: `chapter-${index + 1}.xhtml`,
    body: element('body', {}, parseRaw([...nodes, ...footnoteSection(footnotesOf(nodes))], limits))
  }))
}

function coverPage({file}: Resource, title: string): Chapter {
  const image = element('img', {src: file, alt: title, role: 'doc-cover'})
  const section = element('section', {className: ['snek-cover'], 'epub:type': 'cover'}, [image])
  return {file: 'cover.xhtml', body: element('body', {}, [section])}
}
