import {beforeAll, describe, expect, test} from 'vitest'
import {browserTest, pdfTest} from '../support/browser.ts'
import {expectBook, expectBookToFollowEdits} from './support/book.ts'
import {expectTabsToFollowEdits} from './support/edits.ts'
import {newestNode, run} from './support/processes.ts'
import {freePort, loopback, startServer} from './support/servers.ts'
import {expectEnginePage, installExample, type Site, textOf, visit} from './support/site.ts'

// `next dev` has no switch for its version check. With this it has no URL to ask.
const noRegistry = {npm_config_registry: 'http-is-off'}
const routes = ['/', '/plain']
const bookRoutes = ['/idea', '/mill', '/cards', '/sources']

describe.each(['--turbopack', '--webpack'])('Next %s', (bundler) => {
  let site: Site
  const next = 'node_modules/next/dist/bin/next'
  const build = () => run(newestNode, [next, 'build', bundler], site.folder)
  const serve = async (...args) =>
    startServer(newestNode, [next, ...args, '--hostname', loopback], site.folder, {
      port: await freePort(),
      env: noRegistry
    })
  const built = () => ['index', 'plain'].map((name) => site.read(`.next/server/app/${name}.html`))

  beforeAll(async () => {
    site = await installExample('next')
    const noUpdateChecks = 'withMDX({agentRules: false, experimental: {agentUpgrade: false}, '
    site.write('next.config.mjs', site.read('next.config.mjs').replace('withMDX({', noUpdateChecks))
  })

  /** The button counts only once React has hydrated the page. */
  async function expectHydrated(page) {
    await expect
      .poll(async () => {
        await page.click('main > aside button')
        return textOf(page)
      })
      .toMatch(/Note G lists 25 operations for the AE\. Turns of the crank: [1-9]/)
  }

  async function openAll(url) {
    const tabs = []
    for (const route of routes) {
      const tab = await visit(url + route)
      if (route === '/') await expectHydrated(tab.page)
      await expectEnginePage(tab)
      tabs.push(tab)
    }
    return tabs
  }

  pdfTest('builds pages that hydrate, and a book whose numbers are those of its PDF', async () => {
    expect(await build()).not.toMatch(/warning/i)
    const {url} = await serve('start')
    await openAll(url)
    await expectBook(
      site,
      bookRoutes.map((route) => url + route)
    )
  })

  test('builds anew after an import or the book changes, and shows warnings', async () => {
    site.edit('parts/engine.md', 'The ~AE was never finished', '[[nothing]] an edited import')
    site.edit('book.md', '[[toc]]', '# Before')
    expect(await build()).toMatch(/parts\/engine\.md:4:1: .*nothing/)
    for (const html of built()) expect(html).toContain('an edited import')
    expect(site.read('.next/server/app/idea.html')).toContain('Figure 3.1')
  })

  browserTest('refreshes open pages under the dev server', async () => {
    const server = await serve('dev', bundler)
    const tabs = await openAll(server.url)
    await expectTabsToFollowEdits(site, 'parts', server, tabs)
    for (const {page} of tabs) await page.goto('about:blank')

    const urls = bookRoutes.map((route) => server.url + route)
    await expectBookToFollowEdits(site, 'app/(book)/mill/page.md', urls)
  })
})
