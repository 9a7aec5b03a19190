import type {Job} from '@snekdown/compiler'
import {titleOf} from '@snekdown/core'
import {contentOf, hasClass, metadataOf} from '@snekdown/writer-html/toolkit'
import {basename, dirname, extname, join} from 'pathe'
import {finishContent} from './content.ts'
import {addData, addFile} from './files.ts'
import {pageWriter} from './frame.ts'
import {sharedHead} from './head.ts'
import {linkPages} from './links.ts'
import {Navigation} from './navigation.ts'
import {isPart, type Page, pagesOf} from './pages.ts'
import {previewsOf} from './previews.ts'
import {copyImages, copyLinkedFiles} from './resources.ts'
import {rules} from './rules.ts'
import {passagesOf, searchLibrary} from './search.ts'
import {isElement, textOf} from './text.ts'
import {wordsOf} from './words.ts'

/** A site with a page for each chapter. The result is `index.html`; the rest are its companions. */
export async function renderSite(job: Job): Promise<string> {
  const {run} = job
  if (job.alone || job.fragment) {
    const reason =
      'A site is a folder of whole pages, so it cannot be printed, returned as text or be a fragment. Name a folder to write it to, or use the format `html`'
    run.report(rules['site-needs-folder'], reason, {source: run.entry})
    return ''
  }

  const tree = await contentOf(job)
  const metadata = metadataOf(job, tree)
  await copyImages(tree, job)
  const pages = run.attempt({source: run.entry}, () => pagesOf(run, tree))
  if (!pages) return ''
  const links = linkPages(run, pages)
  copyLinkedFiles(job, pages, links)

  const {path = 'Untitled'} = run.entry
  const title = titleOf(run) || basename(path, extname(path))
  const passages = pages.flatMap((page) =>
    passagesOf(page, page.heading ? textOf(page.heading) : title)
  )
  addData(job, 'passages', passages)
  addFile(job, 'minisearch.js', searchLibrary())

  const words = wordsOf(run)
  const head = [...metadata, ...(await sharedHead(job, pages, words))]
  const navigation = new Navigation(pages, title, words)
  const chapters = navigation.sharedItems()
  if (chapters) addData(job, 'chapters', chapters)

  for (const [index, page] of pages.entries()) {
    if (isPart(page)) page.main.children.push(...navigation.chaptersUnder(page))
    else if (index === 0 && isBare(page)) page.main.children.push(...navigation.allChapters())
    finishContent(page, title)
  }
  addData(job, 'previews', previewsOf(pages, links))

  const [home = '', ...others] = pages.map(pageWriter(run, {title, words, head, navigation}))
  for (const [index, {file}] of pages.slice(1).entries()) {
    job.companions.set(join(dirname(job.output), file), others[index] ?? '')
  }
  return home
}

/** Whether a page has nothing to read but its title. */
function isBare({main, heading}: Page): boolean {
  return main.children
    .filter(isElement)
    .every((node) => node === heading || hasClass(node, 'snek-titlepage') || !textOf(node))
}
