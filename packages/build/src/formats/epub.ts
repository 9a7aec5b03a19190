import {type Chapter, Media, type Resource} from '../epub/book.ts'
import {splitChapters} from '../epub/chapters.ts'
import {cleanBody} from '../epub/clean.ts'
import {markFootnotes} from '../epub/footnotes.ts'
import {packCover, packImages} from '../epub/images.ts'
import {linkChapters} from '../epub/links.ts'
import {bookTitle} from '../epub/metadata.ts'
import {headingsOf, navigationOf} from '../epub/navigation.ts'
import {pageOf, zipBook} from '../epub/package.ts'
import {reportAt} from '../epub/report.ts'
import {packStyles} from '../epub/styles.ts'
import {contentOf} from '../html/body.ts'
import {element} from '../html/elements.ts'
import type {Job} from '../job.ts'
import {rules} from '../rules.ts'

export async function renderEpub(job: Job): Promise<Uint8Array> {
  const {document} = job
  const tree = await contentOf(job)
  const chapters = document.attempt({source: document.entry}, () =>
    splitChapters(tree, document.limits)
  )
  const file = chapters?.[0]?.file
  if (!chapters || !file) return new Uint8Array()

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
  const cover = await packCover(job, media)
  await packImages(job, chapters, media)
  const styles = await packStyles(job, typedCss, media)
  const targets = linkChapters(document, chapters)
  for (const {body} of chapters) markFootnotes(body)

  const title = bookTitle(job)
  const headings = headingsOf(document, chapters, targets)
  const titles = new Map(headings.toReversed().map(({file, text}) => [file, text]))
  const page = (chapter: Chapter): Resource =>
    pageOf(job, chapter, titles.get(chapter.file) ?? title, styles)

  const navigation = navigationOf(headings, {file, href: file, level: 1, text: title})
  const nav = {...page({file: 'nav.xhtml', body: navigation}), properties: ['nav']}
  const spine = [...(cover ? [coverPage(cover, title)] : []), ...chapters].map(page)
  return zipBook(job, spine, [nav, ...styles, ...media.resources])
}

function coverPage({file}: Resource, title: string): Chapter {
  const image = element('img', {src: file, alt: title, role: 'doc-cover'})
  const section = element('section', {className: ['snek-cover'], 'epub:type': 'cover'}, [image])
  return {file: 'cover.xhtml', body: element('body', {}, [section])}
}
