import {beforeAll, describe, expect, test} from 'vitest'
import {browserTest} from '../support/browser.ts'
import {expectTabsToFollowEdits} from './support/edits.ts'
import {attempt, isRecentNode, newestNode, run} from './support/processes.ts'
import {freePort, loopback, serveFolder, startServer} from './support/servers.ts'
import {
  expectEnginePage,
  expectNumberedCode,
  installExample,
  type Site,
  textOf,
  visit
} from './support/site.ts'

const routes = ['/', '/components/', '/notes/cards/', '/notes/loops/']

const versions = [
  {major: 5, node: process.execPath, dependencies: {}, ownPlugin: '{remarkPlugins: [shout]}'},
  {
    major: 7,
    node: newestNode,
    dependencies: {
      astro: '7.5.3',
      '@astrojs/mdx': '8.2.0',
      '@astrojs/markdown-remark': '7.3.10'
    },
    ownPlugin: '{processor: unified({remarkPlugins: [shout]})}',
    // Stays in the foreground, whoever starts it.
    devFlags: ['--ignore-lock'],
    imports: "import {unified} from '@astrojs/markdown-remark'"
  }
]

describe.each(versions.filter(({major}) => major < 7 || isRecentNode))(
  'Astro $major',
  ({node, dependencies, ownPlugin, imports = '', devFlags = []}) => {
    let site: Site
    let astro: string
    const build = () => run(node, [astro, 'build'], site.folder)
    const dev = (port) =>
      startServer(node, [astro, 'dev', '--host', loopback, ...devFlags], site.folder, {port})
    const built = () => routes.map((route) => site.read(`dist${route}index.html`))

    beforeAll(async () => {
      site = await installExample('astro', {
        ...dependencies,
        '@viz-js/viz': '^3.31.0',
        'hast-util-from-html': '^2.1.0'
      })
      const {bin} = JSON.parse(site.read('node_modules/astro/package.json'))
      astro = site.path(`node_modules/astro/${bin.astro}`)
    })

    browserTest('builds pages and collections, in Markdown and MDX', async () => {
      expect(await build()).not.toMatch(/\[(?:WARN|ERROR)\]/)
      const url = await serveFolder(site.path('dist'))

      for (const route of routes) {
        const tab = await visit(url + route)
        const {page} = tab
        await expectEnginePage(tab)
        expect(await page.$eval('h1', ({textContent}) => textContent)).toBe(await page.title())
        expect(await page.$eval('img', ({src}) => src)).toMatch(/\/_astro\/store\..*\.webp$/)
        expect(await page.$eval('footer', ({textContent}) => textContent)).toContain(
          'Mill and store'
        )
        expect(await textOf(page)).toContain('its “store”')
        if (/components|loops/.test(route)) {
          expect(await page.$eval('main > aside', ({textContent}) => textContent)).toBe(
            'Note G lists 25 operations for the AE.'
          )
        }
      }
    })

    browserTest('makes a book of a collection, with its own sidebar and citations', async () => {
      const url = await serveFolder(site.path('dist'))
      const {page, errors} = await visit(`${url}/guide/idea/`)
      const links = (selector) =>
        page.$$eval(selector, (all) => all.map((a) => `${a.textContent} ${a.getAttribute('href')}`))
      const sidebar = [
        '1 The idea /guide/idea/',
        '1.1 The store /guide/idea/#the-store',
        '2 A program /guide/program/',
        '2.1 A loop /guide/program/#a-loop',
        '2.2 Sources /guide/program/#sources'
      ]

      expect(await links('.sidebar a')).toEqual(sidebar)
      expect(await links('cite[data-keys=lovelace] a')).toEqual(['1 /guide/program/#bib-lovelace'])
      expect(await links('a.snek-ref')).toEqual(['Listing 2.1 /guide/program/#loop'])
      const stretch = await page.$eval('#store img', async (image) => {
        await image.decode()
        return image.height / image.width / (image.naturalHeight / image.naturalWidth)
      })
      expect(stretch).toBeCloseTo(1, 1)
      expect(await page.content()).toMatch(/<img[^>]*filter: ?grayscale/)
      expect(await page.content()).not.toMatch(/snek-?filters/i)

      await page.goto(`${url}/guide/program/`)
      expect(await links('.sidebar a')).toEqual(sidebar)
      await expectNumberedCode(page, '#loop .line')
      expect(errors).toEqual([])
    })

    test('keeps its cache until a file that a page has read changes', async () => {
      expect(await build()).not.toContain('Clearing content store')

      site.edit('src/parts/engine.md', 'never finished', 'an edited import')
      await build()
      for (const html of built()) expect(html).toContain('an edited import')
    })

    test("keeps the user's plugins, which see imported text, draws diagrams and logs warnings", async () => {
      const shout = `const shout = () => (tree) => {
      for (const node of tree.children) {
        if (node.depth === 2) node.children.push({type: 'text', value: '!'})
      }
    }`
      site.edit(
        'astro.config.mjs',
        'export default defineConfig({',
        `${imports}\n${shout}\nexport default defineConfig({markdown: ${ownPlugin},`
      )
      site.edit('src/notes/cards.md', 'Operation cards', '[[nothing]]')
      site.edit('Manifest.toml', '[metadata]', '[features]\ndiagrams = true\n[metadata]')
      site.edit('src/parts/back.md', '## Sources', '```dot\ndigraph { drawn }\n```')

      expect(await build()).toMatch(
        /\[WARN\] \[remark-snekdown\] src\/notes\/cards\.md:7:1: .*nothing/
      )
      for (const html of built()) expect(html).toMatch(/Mill and store!<\/h2>.*>drawn<\/text>/s)
    })

    test('fails each build while an entry has an error', async () => {
      site.edit('src/notes/cards.md', 'back.md', 'absent.md')
      for (const _ of ['cold', 'warm']) {
        const {status, output} = await attempt(node, [astro, 'build'], site.folder)
        expect(output).toContain('src/notes/cards.md:13:1: Cannot find `../parts/absent.md`')
        expect(status).toBe(1)
      }
    })

    browserTest('refreshes open pages under the dev server', async () => {
      // With the same configuration, the second run takes the collection from Astro's store.
      const port = await freePort()
      await (await dev(port)).stop()
      const server = await dev(port)
      expect(server.output()).not.toContain('Clearing content store')

      const tabs = []
      for (const route of routes) tabs.push(await visit(server.url + route))
      await expectTabsToFollowEdits(site, 'src/parts', server, tabs)

      site.edit('src/parts/engine.md', '## Mill', '<[absent.md]\n\n## Mill')
      for (const {page} of tabs) {
        await expect.poll(() => textOf(page)).toContain('src/parts/engine.md:1:1: Cannot find')
      }
    })
  }
)
