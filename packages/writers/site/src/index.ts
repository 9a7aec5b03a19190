import {Problem, stemOf} from '@snekdown/core'
import {isElement, type PreparedDocument, type Writer} from '@snekdown/prepare'
import {
  contentOf,
  hasClass,
  htmlCapabilities,
  loadLibrariesOnce,
  metadataOf
} from '@snekdown/writer-html/toolkit'
import {finishContent} from './content.ts'
import {addData, addFile} from './files.ts'
import {takeFooters} from './footer.ts'
import {pageWriter} from './frame.ts'
import {sharedHead} from './head.ts'
import {linkPages} from './links.ts'
import {Navigation} from './navigation.ts'
import {isPart, type Page, pagesOf} from './pages.ts'
import {previewsOf} from './previews.ts'
import {copyImages, copyLinkedFiles} from './resources.ts'
import {rules} from './rules.ts'
import {passagesOf, searchLibrary} from './search.ts'
import {textOf} from './text.ts'
import {wordsOf} from './words.ts'

/** A site with a page for each chapter. The result is `index.html`; the rest are its companions. */
export const site: Writer = {capabilities: htmlCapabilities, write: renderSite}

async function renderSite(document: PreparedDocument): Promise<string> {
  if (document.alone || document.fragment) {
    const reason =
      'A site is a folder of whole pages, so it cannot be printed, returned as text or be a fragment. Name a folder to write it to, or use the format `html`'
    throw new Problem(rules['site-needs-folder'], reason)
  }

  const tree = await contentOf(document)
  const metadata = metadataOf(document, tree)
  await copyImages(tree, document)
  const pages = pagesOf(document, tree)
  if (document.presentation.hasWidgets) for (const {main} of pages) loadLibrariesOnce(main)
  const links = linkPages(document, pages)
  copyLinkedFiles(document, pages, links)
  const footers = takeFooters(pages)

  const {path = 'Untitled'} = document.entry
  const title = document.title || stemOf(path)
  const passages = pages.flatMap((page) =>
    passagesOf(page, page.heading ? textOf(page.heading) : title)
  )
  addData(document, 'passages', passages)
  addFile(document, 'minisearch.js', searchLibrary())

  const words = wordsOf(document)
  const head = [...metadata, ...(await sharedHead(document, pages, words))]
  const navigation = new Navigation(pages, title, words)
  const chapters = navigation.sharedItems()
  if (chapters) addData(document, 'chapters', chapters)

  for (const [index, page] of pages.entries()) {
    if (isPart(page)) page.main.children.push(...navigation.chaptersUnder(page))
    else if (index === 0 && isBare(page)) page.main.children.push(...navigation.allChapters())
    finishContent(page, title)
  }
  addData(document, 'previews', previewsOf(pages, links))

  const [home = '', ...others] = pages.map(
    pageWriter(document, {title, words, head, navigation, footers})
  )
  for (const [index, {file}] of pages.slice(1).entries()) {
    document.addFile(file, others[index] ?? '')
  }
  return home
}

/** Whether a page has nothing to read but its title. */
function isBare({main, heading}: Page): boolean {
  return main.children
    .filter(isElement)
    .every((node) => node === heading || hasClass(node, 'snek-titlepage') || !textOf(node))
}
