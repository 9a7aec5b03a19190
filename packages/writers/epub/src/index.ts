import type {Job} from '@snekdown/compiler'
import type {Limits} from '@snekdown/core'
import {element} from '@snekdown/prepare'
import {
  contentOf,
  parseRaw,
  reportAt,
  splitChapters,
  takeFootnotes
} from '@snekdown/writer-html/toolkit'
import type {Root} from 'hast'
import {type Chapter, Media, type Resource} from './book.ts'
import {cleanBody} from './clean.ts'
import {footnoteSection, markFootnotes} from './footnotes.ts'
import {packCover, packImages} from './images.ts'
import {linkChapters} from './links.ts'
import {bookTitle} from './metadata.ts'
import {headingsOf, navigationOf} from './navigation.ts'
import {pageOf, zipBook} from './package.ts'
import {rules} from './rules.ts'
import {packStyles} from './styles.ts'

export async function renderEpub(job: Job): Promise<Uint8Array> {
  const {run} = job
  const tree = await contentOf(job)
  const chapters = run.attempt({source: run.entry}, () => chaptersOf(tree, run.limits))
  const file = chapters?.[0]?.file
  if (!chapters || !file) return new Uint8Array()

  const typedCss = new Set<string>()
  for (const {body} of chapters) {
    cleanBody(body, {
      style: (css) => void typedCss.add(css),
      leftOut(tagName) {
        const reason = `\`<${tagName}>\` does not work in a book, and is left out. Use text, an image or a link`
        reportAt(run, `<${tagName}`, rules['epub-element-dropped'], reason)
      }
    })
  }

  const media = new Media()
  const cover = await packCover(job, media)
  await packImages(job, chapters, media)
  const styles = await packStyles(job, typedCss, media)
  const targets = linkChapters(run, chapters)
  for (const {body} of chapters) markFootnotes(body)

  const title = bookTitle(job)
  const headings = headingsOf(run, chapters, targets)
  const titles = new Map(headings.toReversed().map(({file, text}) => [file, text]))
  const page = (chapter: Chapter): Resource =>
    pageOf(job, chapter, titles.get(chapter.file) ?? title, styles)

  const navigation = navigationOf(headings, {file, href: file, level: 1, text: title})
  const nav = {...page({file: 'nav.xhtml', body: navigation}), properties: ['nav']}
  const spine = [...(cover ? [coverPage(cover, title)] : []), ...chapters].map(page)
  return zipBook(job, spine, [nav, ...styles, ...media.resources])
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
