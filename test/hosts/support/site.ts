import {cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync} from 'node:fs'
import {basename, dirname, join} from 'node:path'
import {expect, inject, onTestFinished} from 'vitest'
import {openPage} from '../../support/browser.ts'
import {repository} from '../../support/project.ts'
import {run} from './processes.ts'

const generated = new Set(['node_modules', 'dist', 'build', '.astro', '.docusaurus', '.next'])

export type Site = ReturnType<typeof emptyFolder>

/** An empty folder outside the checkout. */
export function emptyFolder() {
  const folder = mkdtempSync(join(inject('workspace'), 'site-'))
  const path = (name) => join(folder, name)
  const read = (name) => readFileSync(path(name), 'utf8')
  const write = (name, text) => {
    mkdirSync(dirname(path(name)), {recursive: true})
    writeFileSync(path(name), text)
  }

  return {
    folder,
    path,
    read,
    write,
    /** Adds a file until the current test ends. */
    add(name, text) {
      onTestFinished(() => rmSync(path(name), {force: true}))
      write(name, text)
    },
    /** Changes a file until the current test ends. */
    edit(name, from, to) {
      const before = read(name)
      expect(before).toContain(from)
      onTestFinished(() => write(name, before))
      write(name, before.replace(from, to))
    }
  }
}

/** A copy of an example, installed with the packed light package and any other `dependencies`. */
export async function installExample(name, dependencies = {}) {
  const site = emptyFolder()
  cpSync(join(repository, 'examples', name), site.folder, {
    recursive: true,
    filter: (path) => !generated.has(basename(path))
  })
  const manifest = JSON.parse(site.read('package.json'))
  Object.assign(manifest.dependencies, dependencies, {
    '@snekdown/remark': `file:${inject('lightTarball')}`
  })
  site.write('package.json', JSON.stringify(manifest))
  // pnpm, because it is quick and hides every package that was not asked for.
  await run('npx', ['--yes', 'pnpm@10', 'install', '--no-frozen-lockfile'], site.folder)
  return site
}

/** In a tab: `window.isListening` tells whether a dev server's socket has spoken to this document. */
function noteListening() {
  window.WebSocket = class extends WebSocket {
    constructor(...parameters) {
      super(...parameters)
      this.addEventListener('message', () => Object.assign(window, {isListening: true}), {
        once: true
      })
    }
  }
  addEventListener('beforeunload', () => Object.assign(window, {isListening: false}))
}

/** As `openPage`, with the console's warnings among the errors. */
export async function visit(url) {
  const {page, errors} = await openPage('')
  page.on('console', (message) => {
    if (message.type() === 'warn') errors.push(message.text())
  })
  await page.evaluateOnNewDocument(noteListening)
  await page.goto(url, {timeout: 300_000})
  return {page, errors}
}

/** The text of a tab that may be reloading. */
export const textOf = (page) => page.evaluate(() => document.body.textContent).catch(() => '')

export const deadLinksOf = (page) =>
  page.$$eval('a[href^="#"]', (links) =>
    links
      .map((link) => decodeURIComponent(link.hash.slice(1)))
      .filter((id) => !document.getElementById(id))
  )

/** Checks what the pages of the example sites have in common. */
export async function expectEnginePage({page, errors}) {
  const texts = (selector) =>
    page.$$eval(selector, (elements) => elements.map(({textContent}) => textContent))

  expect(await texts('h1')).toEqual([expect.stringMatching(/^[\w ,]+$/)])
  expect(await texts('nav.snek-toc a')).toEqual(await texts('main :is(h1, h2)'))
  expect(await texts('main h2')).toContain('Mill and store')
  expect((await texts('a.snek-term')).slice(0, 2)).toEqual([
    expect.stringContaining('Analytical Engine'),
    'AE'
  ])
  expect(await texts('dl.snek-gls dt')).toEqual(['AE'])
  expect(await texts('.snek-cite a')).toEqual(['1'])
  expect(await texts('ol.snek-bib li')).toEqual([expect.stringContaining('Scientific Memoirs')])
  expect(await texts('figure.snek-quote figcaption')).toEqual(['Ada Lovelace, 1843'])
  expect(await textOf(page)).toContain('store ⟺ mill')

  const fractionIsStacked = await page.$eval('math[display=block] mfrac', ({children}) => {
    const [above, below] = [...children].map((part) => part.getBoundingClientRect())
    return above.bottom <= below.top
  })
  expect(fractionIsStacked).toBe(true)
  const imageWidth = await page.$eval('figure.snek-figure img', async (image) => {
    image.scrollIntoView()
    await image.decode()
    return image.naturalWidth
  })
  expect(imageWidth).toBe(600)
  // Only our stylesheet centres it.
  expect(await page.$eval('figure.snek-figure', (one) => getComputedStyle(one).textAlign)).toBe(
    'center'
  )

  expect(await deadLinksOf(page)).toEqual([])
  expect(errors).toEqual([])
}

/** The host's highlighter has coloured a line, and our stylesheet numbers it. */
export async function expectNumberedCode(page, line) {
  expect(await page.$(`${line} span[style]`)).not.toBeNull()
  expect(await page.$eval(line, (one) => getComputedStyle(one, '::before').content)).toBe(
    'counter(snek-line)'
  )
}
