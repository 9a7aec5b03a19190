import {readFileSync} from 'node:fs'
import {createRequire} from 'node:module'
import {isElement} from '@snekdown/prepare'
import {hasClass, headingLevel} from '@snekdown/writer-html/toolkit'
import type {ElementContent} from 'hast'
import {dirname, join} from 'pathe'
import {urlOf} from './links.ts'
import type {Page} from './pages.ts'
import {gapAround} from './reading.ts'
import {isUnread, laidOutText, oneLine, textOf} from './text.ts'

/** What a search can find: the text from one heading to the next. The browser indexes them. */
export interface Passage {
  url: string
  /** A page's footnotes have none. */
  title: string
  /** The title of its page, unless that is its own. */
  chapter: string
  text: string
  /** The book's index only points to other passages, so it comes after them. */
  isIndex?: true
}

export function passagesOf(page: Page, pageTitle: string): Passage[] {
  let current: Passage = {url: urlOf({page}), title: pageTitle, chapter: '', text: ''}
  const passages = [current]

  function read(node: ElementContent): void {
    if (node.type === 'text') current.text += node.value
    // Lists of contents only repeat what is found elsewhere.
    if (!isElement(node) || isUnread(node) || node.tagName === 'nav' || node === page.heading)
      return
    if (headingLevel(node) && node.properties.id) {
      const url = urlOf({page, id: String(node.properties.id)})
      current = {url, title: textOf(node), chapter: pageTitle, text: ''}
      passages.push(current)
      return
    }
    if (node.properties.id === 'snek-footnotes') {
      current = {
        url: urlOf({page, id: node.properties.id}),
        title: '',
        chapter: pageTitle,
        text: ''
      }
      passages.push(current)
    }
    if (hasClass(node, 'snek-index')) current.isIndex = true
    const gap = gapAround(node.tagName)
    const laidOut = laidOutText(node)
    current.text += laidOut ?? gap
    if (laidOut === undefined) node.children.forEach(read)
    current.text += gap
  }

  read(page.main)
  return passages.map((passage) => ({...passage, text: oneLine(passage.text)}))
}

/** MiniSearch's script for browsers, under its licence. */
export function searchLibrary(): string {
  const folder = join(dirname(createRequire(import.meta.url).resolve('minisearch')), '../..')
  const read = (name: string): string => readFileSync(join(folder, name), 'utf8')
  const code = read('dist/umd/index.js').replace(/^\/\/# sourceMappingURL=.*/m, '')
  return `/* MiniSearch\n\n${read('LICENSE.txt')}*/\n${code}`
}
