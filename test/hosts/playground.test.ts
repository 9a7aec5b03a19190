import {expect} from 'vitest'
import {browserTest} from '../support/browser.ts'
import {run} from './support/processes.ts'
import {serveFolder} from './support/servers.ts'
import {deadLinksOf, installExample, visit} from './support/site.ts'

browserTest('the playground bundles without Node built-ins, and renders as one types', async () => {
  const site = await installExample('playground')
  // For a browser, esbuild refuses every import of a built-in.
  const output = await run('npm', ['run', '--silent', 'build'], site.folder)
  expect(output).toMatch(/^At start: \d+ kB gzipped/)

  const {page, errors} = await visit(await serveFolder(site.path('dist')))
  const shown = (selector) => () => page.$eval(selector, ({innerHTML}) => innerHTML)
  const type = async (text) => {
    await page.$eval('#source', (source) => source.select())
    await page.type('#source', text)
  }

  await expect.poll(shown('#preview')).toContain('Analytical Engine')
  expect(await page.$$('.snek-toc a, .snek-bib li, .snek-gls dt, mfrac')).toHaveLength(8)
  expect(await deadLinksOf(page)).toEqual([])
  expect(await shown('#messages')()).toBe('')

  await page.select('#file', 'engine.md')
  await type('typed --> :snake:\n\n$$$[tex]\n\\sqrt{2}\n$$$')
  await expect.poll(shown('#preview')).toMatch(/typed ⟶ 🐍.*<msqrt>/s)

  await page.select('#file', 'main.md')
  await type('<[eng*.md] again')
  await expect.poll(shown('#messages')).toMatch(/^main\.md:1:1: .*more than one paragraph/)
  expect(errors).toEqual([])
})
