// Checks of the three-chapter book that the Starlight, Docusaurus and Next examples each hold.
import {expect} from 'vitest'
import {command} from '../../support/project.ts'
import {expectInTabs} from './edits.ts'
import {run} from './processes.ts'
import {type Site, visit} from './site.ts'

const lettersAndDigits = (text) => text.normalize('NFKC').replace(/[^\p{L}\d]/gu, '')

async function pdfTextOf(site: Site) {
  await run(process.execPath, [command, 'render', 'book.md', 'book.pdf'], site.folder)
  return lettersAndDigits(await run('pdftotext', ['-raw', 'book.pdf', '-'], site.folder))
}

/** What a reader sees of each element, which is not always its `textContent`. */
const shownIn = (page, selector) =>
  // biome-ignore lint/performance/useDomNodeTextContent: CSS can hide a space.
  page.$$eval(`main :is(${selector})`, (elements) => elements.map(({innerText}) => innerText))

/** `urls` are those of the three chapters and of the sources. */
export async function expectBook(site: Site, urls: string[]) {
  const [idea, mill, cards, sources] = urls
  const {page, errors} = await visit(idea)
  const pdf = await pdfTextOf(site)
  const links = []
  const ids = new Set(urls)

  for (const url of urls) {
    if (url !== idea) await page.goto(url)
    await page.evaluate(() => document.fonts.ready)
    const numbered =
      'p:has(.snek-ref, .snek-cite):not(:has(math)), h2:has(.snek-number), figcaption, .snek-head, .snek-bib li'
    for (const text of await shownIn(page, numbered)) expect(pdf).toContain(lettersAndDigits(text))
    for (const id of await page.$$eval('[id]', (all) => all.map(({id}) => id)))
      ids.add(`${url}#${id}`)
    links.push(
      await page.$$eval('a.snek-ref, a.snek-term, .snek-cite a', (all) =>
        all.map((a) => [a.textContent, a.href])
      )
    )
    if (url === idea) await expectSum(page)
    if (url === mill) await expectFigures(page)
  }

  expect(links.slice(0, 2)).toEqual([
    [
      ['Analytical Engine (AE)', `${sources}#gls-AE`],
      ['1', `${sources}#bib-lovelace`],
      ['Figure 2.1', `${mill}#parts`],
      ['Chapter 3', expect.stringContaining(cards)],
      ['Equation 1.1', `${idea}#squares`]
    ],
    [
      ['AE', `${sources}#gls-AE`],
      ['Equation 1.1', `${idea}#squares`],
      ['2', `${sources}#bib-babbage`]
    ]
  ])
  expect(links.flat().filter(([, href]) => !ids.has(href))).toEqual([])
  expect(errors).toEqual([])
}

/** Nothing of the entry's contents has come onto the page, and the limits of a sum stay beside the sign. */
async function expectSum(page) {
  expect(await shownIn(page, '.snek-number:not(h1 *, h2 *, a *)')).toEqual([])
  expect(await page.$eval('p math', (math) => getComputedStyle(math).fontFamily)).toContain('STIX')
  const [sign, below, above] = await page.$eval('p math :is(munderover, msubsup)', ({children}) =>
    [...children].map((part) => part.getBoundingClientRect().toJSON())
  )
  expect(below.top).toBeLessThan(sign.bottom)
  expect(above.bottom).toBeLessThanOrEqual(below.top + 1)
  expect(above.top).toBeLessThanOrEqual(sign.top + 1)
}

async function expectFigures(page) {
  expect(await shownIn(page, 'figcaption')).toEqual([
    'Figure 2.1: The parts of the engine',
    'Figure 2.2: The store'
  ])
  expect(await page.$eval('#parts svg', ({textContent}) => textContent)).toContain('Printer')

  const image = await page.$eval('#store img', async (image) => {
    image.scrollIntoView()
    await image.decode()
    return {pixels: image.naturalWidth, share: image.width / image.closest('figure').clientWidth}
  })
  expect(image).toEqual({pixels: 600, share: expect.closeTo(0.6, 1)})

  const [bracket, matrix] = await page.$eval('.snek-statement mtable', (table) =>
    [table.previousElementSibling, table].map((part) => part.getBoundingClientRect().height)
  )
  expect(bracket).toBeGreaterThan(matrix * 0.9)
}

/** Edits the second chapter and the entry under a dev server, and sees other pages' tabs follow. */
export async function expectBookToFollowEdits(site: Site, millFile: string, urls: string[]) {
  const [idea, , cards] = urls
  const tabs = [await visit(idea), await visit(cards)]
  await expectInTabs(tabs, ['Figure 2.1 shows', 'of Figure 2.2'])

  site.edit(millFile, '```dot', '```dot [id=first caption="An edit"]\ndigraph { a }\n```\n\n```dot')
  await expectInTabs(tabs, ['Figure 2.2 shows', 'of Figure 2.3'])

  site.edit('book.md', '[[toc]]', '# Before')
  await expectInTabs(tabs, ['Figure 3.2 shows', 'Table 4.1'])
}
