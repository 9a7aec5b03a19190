// Draws phrases and identifiers from a site's pages, and searches for each as a reader would.

import {parseHTML} from 'linkedom'
import {followFirst, paste} from './support.ts'

/** What a reader might copy from a page: a few words of prose, or a name in code. */
export function phrasesIn(html) {
  const {document} = parseHTML(html)
  const texts = (selector) => [...document.querySelectorAll(selector)].map((at) => at.textContent)
  const unread = 'math, svg, .snek-toc, .snek-lof, .snek-lot, [hidden], sup'
  for (const node of document.querySelectorAll(unread)) node.replaceWith('\0')
  const prose = texts('main :is(p, td, figcaption, li:not(:has(p, li)))')
    .flatMap((text) => text.split('\0'))
    .flatMap((text) => {
      const words = text.trim().split(/\s+/)
      return words.slice(3).map((_, at) => words.slice(at, at + 2 + (at % 3)).join(' '))
    })
  return {
    prose,
    names: texts('main code').flatMap((text) => text.match(/[a-z_][\w:.]{2,}\w/gi) ?? [])
  }
}

/** Types a query and presses Enter at once. Gives the highlighted texts that are then in view. */
export async function searchAndEnter(page, query) {
  await page.keyboard.press('/')
  await paste(page, query)
  await followFirst(page)
  return page.evaluate(async () => {
    await new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))
    const isInView = (range) =>
      [...range.getClientRects()].every(({x, y, width, height}) => {
        const top = document.elementFromPoint(x + width / 2, y + height / 2)
        return width === 0 || (top?.closest('main') && range.intersectsNode(top))
      })
    return [...(CSS.highlights.get('snek-found') ?? [])]
      .filter((range) => range.getClientRects().length > 0 && isInView(range))
      .map(String)
  })
}

/** The queries for which Enter does not show the typed text. */
export async function missesOf(page, queries) {
  const plain = (text) => text.replace(/\s+/g, ' ').toLowerCase()
  const misses = []
  for (const query of queries) {
    const shown = await searchAndEnter(page, query)
    if (!shown.some((text) => plain(text) === plain(query))) misses.push(query)
  }
  return misses
}
