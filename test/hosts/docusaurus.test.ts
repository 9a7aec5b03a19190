import {cpSync} from 'node:fs'
import {beforeAll, expect, test} from 'vitest'
import {browserTest, pdfTest} from '../support/browser.ts'
import {expectBook, expectBookToFollowEdits} from './support/book.ts'
import {attempt, newestNode, run} from './support/processes.ts'
import {freePort, loopback, serveFolder, startServer} from './support/servers.ts'
import {deadLinksOf, installExample, type Site, visit} from './support/site.ts'

const routes = ['/engine/', '/engine/mill', '/engine/punched-cards', '/engine/sources']
const docusaurus = 'node_modules/@docusaurus/core/bin/docusaurus.mjs'
const buildFlags = [docusaurus, 'build', '--no-minify']

let site: Site
let firstLog: string
const build = () => run(newestNode, buildFlags, site.folder)

beforeAll(async () => {
  site = await installExample('docusaurus')
  // As in sites from before version 4, `{#id}` and `:::tip Title` are allowed in MDX.
  const config = site.read('docusaurus.config.mjs')
  const compatible = 'markdown: {mdx1Compat: {headingIds: true, admonitions: true}}, presets:'
  site.write('docusaurus.config.mjs', config.replace('presets:', compatible))
  site.write(
    'docs/apart.md',
    '# Apart\n\n[$b], [$c.d], [$e], [$f]\n\n## A {#b}\n\n<[../parts/part.md]'
  )
  site.write(
    'parts/part.md',
    '## C {#c.d}\n\n:::tip A title\nAn import\n:::\n\n## E {/* #e */}\n\n![Beside it](store.png)[id=f]\n\n```js [line_numbers]\nlet a\n```'
  )
  site.write(
    'docs/rows.md',
    '[$m2]\n\n$$$[tex]\n\\begin{align} a &= 1 \\\\ b &= 2 \\label{m2} \\end{align}\n$$$'
  )
  site.write('docs/slip.md', '[[nothing]]')
  cpSync(site.path('docs/store.png'), site.path('parts/store.png'))
  firstLog = await build()
})

pdfTest('builds a book whose numbers are those of its PDF', async () => {
  const url = await serveFolder(site.path('build'), '/engine')
  await expectBook(
    site,
    routes.map((route) => url + route)
  )
})

test('logs each of our warnings once, and finds no broken anchor', () => {
  expect(site.read('build/rows/index.html')).toMatch(/href="?#m2.*<mtr id="?m2/s)
  expect(firstLog.match(/\[WARNING\].*/g)).toEqual([
    expect.stringMatching(/^\[WARNING\] docs\/slip\.md:1:1: .*nothing/)
  ])
})

browserTest(
  "gives imports Docusaurus's images, admonitions, heading ids and contents",
  async () => {
    const {page, errors} = await visit(
      `${await serveFolder(site.path('build'), '/engine')}/engine/apart`
    )
    const links = (selector) =>
      page.$$eval(selector, (all) =>
        all.map((a) => `${a.innerHTML} ${a.hash}`.replace(/<\/?span.*?>/g, ''))
      )

    expect(await links('a.table-of-contents__link')).toEqual(['1.1 A #b', '1.2 C #c.d', '1.3 E #e'])
    expect(await links('a.snek-ref')).toEqual([
      'Section 1.1 #b',
      'Section 1.2 #c.d',
      'Section 1.3 #e',
      'Figure 1.1 #f'
    ])
    expect(await page.$eval('.theme-admonition-tip', ({textContent}) => textContent)).toBe(
      'A titleAn import'
    )
    expect(
      await page.$eval('#f img', (image) => image.decode().then(() => image.naturalWidth))
    ).toBe(600)
    expect(await page.$('[class*=codeLineNumber] ~ * .token.keyword')).not.toBeNull()
    expect(await deadLinksOf(page)).toEqual([])
    expect(errors).toEqual([])
  }
)

test('builds anew after an import, a chapter or a slug changes, and warns again', async () => {
  site.edit('parts/part.md', 'An import', 'An edited import')
  site.edit('docs/2-mill.md', '```dot', '![First](store.png)[id=first]\n\n```dot')
  site.edit('docs/3-cards.mdx', 'punched-cards', 'moved')
  expect(await build()).toContain('docs/slip.md:1:1')
  expect(site.read('build/apart/index.html')).toContain('An edited import')
  expect(site.read('build/index.html')).toMatch(
    />Figure 2\.2<.*href="?\/engine\/moved"?>Chapter 3/s
  )
})

test('stops at an error, with its file and line', async () => {
  site.edit('parts/part.md', 'An import', '<[absent.md]')
  const {status, output} = await attempt(newestNode, buildFlags, site.folder)
  expect(output).toContain('parts/part.md:4:1: Cannot find `absent.md`')
  expect(status).toBe(1)
})

browserTest('moves the numbers in open pages under the dev server', async () => {
  const flags = [docusaurus, 'start', '--no-open', '--host', loopback]
  const {url} = await startServer(newestNode, flags, site.folder, {port: await freePort()})
  await expectBookToFollowEdits(
    site,
    'docs/2-mill.md',
    routes.map((route) => url + route)
  )
})
