import {beforeAll, describe, expect} from 'vitest'
import {browserTest, pdfTest} from '../support/browser.ts'
import {expectBook, expectBookToFollowEdits} from './support/book.ts'
import {isRecentNode, newestNode, run} from './support/processes.ts'
import {freePort, loopback, serveFolder, startServer} from './support/servers.ts'
import {expectNumberedCode, installExample, type Site, visit} from './support/site.ts'

const routes = ['/engine/', '/engine/mill/', '/engine/punched-cards/', '/engine/sources/']
const mill = 'src/content/docs/mill.md'
const astro = 'node_modules/astro/bin/astro.mjs'

let site: Site
const build = () => run(newestNode, [astro, 'build'], site.folder)

describe.runIf(isRecentNode)('Starlight', () => {
  beforeAll(async () => {
    site = await installExample('starlight')
  })

  pdfTest('builds a book whose numbers are those of its PDF', async () => {
    expect(await build()).not.toMatch(/\[(?:WARN|ERROR)\] \[remark-snekdown/)
    const url = await serveFolder(site.path('dist'), '/engine')
    await expectBook(
      site,
      routes.map((route) => url + route)
    )
  })

  browserTest(
    'works after Starlight too, with its asides, numbered code and heading links',
    async () => {
      site.edit('astro.config.mjs', "snekdown({book: 'book.md'}),", '')
      site.edit('astro.config.mjs', '})\n  ]', "}), snekdown({book: 'book.md'})]")
      site.add('part.md', ':::tip\nSee [$kinds].\n:::\n\n```js [line_numbers]\nlet a\n```')
      for (const page of [mill, 'src/content/docs/cards.mdx'])
        site.edit(page, '\n## ', '\n<[../../../part.md]\n\n## ')
      await build()

      expect(site.read('dist/mill/index.html')).toContain('href="/engine/punched-cards/#kinds"')
      for (const page of ['mill', 'punched-cards']) {
        const html = site.read(`dist/${page}/index.html`)
        expect(html).toMatch(
          /starlight-aside--tip.*Table 3\.1.*class="expressive-code".*sl-anchor-link/s
        )
        const [, stylesheet] = /href="\/engine(\/_astro\/ec\.\w+\.css)"/.exec(html)
        expect(site.read(`dist${stylesheet}`)).toContain('.expressive-code')
      }
      const {page} = await visit(`${await serveFolder(site.path('dist'), '/engine')}/engine/mill/`)
      await expectNumberedCode(page, '.ec-line')
    }
  )

  browserTest('moves the numbers in open pages under the dev server', async () => {
    const flags = [astro, 'dev', '--host', loopback, '--ignore-lock']
    const {url} = await startServer(newestNode, flags, site.folder, {port: await freePort()})
    await expectBookToFollowEdits(
      site,
      mill,
      routes.map((route) => url + route)
    )
  })
})
