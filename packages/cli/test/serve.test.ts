import {symlinkSync, writeFileSync} from 'node:fs'
import {request} from 'node:http'
import {expect, test} from 'vitest'
import {eachBrowserTest} from '../../../test/support/browser.ts'
import {project} from '../../../test/support/project.ts'
import {posixTest, watching} from './support.ts'

/** Unlike `fetch`, this sends the path and the host as they are given. */
const statusOf = (url, path, more = {}) =>
  new Promise((resolve, reject) => {
    request(url, {path, ...more}, (response) => resolve(response.resume().statusCode))
      .on('error', reject)
      .end()
  })

const svg = '<svg xmlns="http://www.w3.org/2000/svg" width="7" height="7"/>'
const filler = Array.from({length: 200}, (_, index) => `Paragraph ${index}`).join('\n\n')
const shows = (page, text) =>
  page.waitForFunction((wanted) => document.documentElement?.textContent.includes(wanted), {}, text)

eachBrowserTest(
  'an open preview follows an imported chapter, keeps its place and shows errors',
  async (openPage) => {
    const site = project({
      'main.md': `# Top\n\n${filler}\n\n<[chapter.md]`,
      'chapter.md': 'First draft'
    })
    const {url} = await watching(site, '--serve', '0')
    const {page, errors, dialogs} = await openPage(`${url}#top`)
    await page.evaluate(() => scrollTo({top: 2000, behavior: 'instant'}))

    site.write('chapter.md', 'Second draft')
    await shows(page, 'Second draft')
    await page.waitForFunction(() => scrollY === 2000)

    site.write('chapter.md', '<[gone.md] <img src=x onerror=alert(1)>')
    await shows(page, 'chapter.md:1:1: error: Cannot find `gone.md`')
    await shows(page, '<img src=x')
    await shows(page, 'Second draft')

    site.write('chapter.md', 'Third draft')
    await shows(page, 'Third draft')
    await page.waitForFunction(() => scrollY === 2000)
    expect([await page.$('#snekdown-errors'), errors, dialogs]).toEqual([null, [], []])
    expect(site.read('main.html')).not.toContain('EventSource')
  }
)

eachBrowserTest(
  'a preview of a PDF draws its pages, and keeps its place over an edit',
  async (openPage) => {
    const chapters = (word) => `[[toc]]\n\n# One\n\n# Two\n\n# Three\n\n${word} draft\n\n# Four`
    const site = project({'main.md': chapters('First'), 'Manifest.toml': 'style.class = "book"'})
    const {page, errors} = await openPage((await watching(site, 'main.pdf', '--serve', '0')).url)
    await page.waitForSelector('main a')
    await (await page.$$('main > :first-child a'))[2].click()
    await shows(page, 'First draft')
    const place = await page.evaluate(() => scrollY)
    expect(place).toBeGreaterThan(3000)

    site.write('main.md', '<[gone.md]')
    await shows(page, 'file-missing')
    site.write('main.md', chapters('Second'))
    await shows(page, 'Second draft')
    expect(await page.evaluate(() => scrollY)).toBe(place)
    expect([await page.$('#snekdown-errors'), errors]).toEqual([null, []])
  }
)

eachBrowserTest(
  'a preview opens on a first error, and follows a page built with --safe',
  async (openPage) => {
    const site = project({'main.md': '<[gone.md]'})
    const {page} = await openPage((await watching(site, '--serve=0', '--safe')).url)
    await shows(page, 'file-missing')
    for (const text of ['Mended', 'Edited']) {
      site.write('main.md', text)
      await shows(page, text)
    }
  }
)

eachBrowserTest('images that are not embedded load, wherever the output is', async (openPage) => {
  const site = project({'main.md': '![](<img/a é.svg>)', 'img/a é.svg': svg})
  const flags = ['out/page.html', '--serve', '0', '--set', 'embed-external=false']
  const {page} = await openPage((await watching(site, ...flags)).url)
  expect(await page.$eval('img', (image) => image.naturalWidth)).toBe(7)
})

posixTest('the page and its assets are served, and nothing else', async () => {
  const site = project({
    'main.md': '![](a.svg) [b](b.svg) <iframe src="notes.txt"></iframe><embed src="link.svg">',
    'Manifest.toml': 'embed-external = false',
    'style.css': 'p {background: url(img/c.svg)}',
    'notes.txt': '',
    ...Object.fromEntries(['a.svg', 'b.svg', 'img/c.svg', 'd.svg'].map((name) => [name, svg]))
  })
  writeFileSync(site.path('../outside.svg'), svg)
  symlinkSync('../outside.svg', site.path('link.svg'))
  const {url} = await watching(site, '--serve', '0')
  expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/)

  for (const path of ['/', '/main.html?a', '/a.svg', '/style.css', '/img/c.svg']) {
    expect([path, await statusOf(url, path)]).toEqual([path, 200])
  }
  const others =
    'main.md Manifest.toml notes.txt b.svg d.svg link.svg img/ ../outside.svg %2e%2e/outside.svg %'
  for (const path of others.split(' ')) {
    expect([path, await statusOf(url, `/${path}`)]).toEqual([path, 404])
  }
})

test('the preview answers only to reads, under a local name', async () => {
  const {url} = await watching(project({'main.md': 'Text'}), '--serve', '0')
  expect(await statusOf(url, '/', {headers: {host: 'localhost:1234'}})).toBe(200)
  expect(await statusOf(url, '/', {headers: {host: 'localhost.example'}})).toBe(403)
  expect(await statusOf(url, '/', {method: 'POST'})).toBe(405)
})

test('a port that is in use is wrong usage, unless none was asked for', async () => {
  const site = project({'main.md': 'Text'})
  const first = await watching(site, '--serve')
  const {port} = new URL(first.url)
  expect(site.run(['watch', 'main.md', '--serve', port])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(`Port ${port} is in use`)
  })
  const second = await watching(site, '--serve')
  expect([second.url === first.url, await statusOf(second.url, '/')]).toEqual([false, 200])
})

eachBrowserTest('a deck stays on its slide over a reload, under --safe too', async (openPage) => {
  const site = project({'main.md': 'One\n\n---\n\nTwo'})
  const {url} = await watching(site, '--serve', '0', '-f', 'slides', '--safe')
  const {page} = await openPage(`${url}#/1`)
  site.write('main.md', 'One\n\n---\n\nEdited')
  await shows(page, 'Edited')
  const slide = await page.waitForSelector('.ready section.present')
  expect(await slide.evaluate((element) => element.textContent)).toContain('Edited')
})

eachBrowserTest('a preview of a site follows an edit on any of its pages', async (openPage) => {
  const site = project({'main.md': '# One\n\n# Two\n\nFirst draft'})
  const {url} = await watching(site, '-f', 'site', '--serve', '0')
  const {page} = await openPage(`${url}two.html`)
  await page.waitForSelector('.snek-search-button')

  site.write('main.md', '# One\n\n# Three')
  await shows(page, 'no such page')
  site.write('main.md', '# One\n\n# Two\n\nSecond draft')
  await shows(page, 'Second draft')
  expect(site.read('_site/two.html')).not.toContain('EventSource')
})

eachBrowserTest(
  'a preview shows warnings, which fold away and go once mended',
  async (openPage) => {
    const site = project({'main.md': '# One\n\nSee [it](#onee).'})
    const {page} = await openPage((await watching(site, '--serve', '0')).url)
    await shows(page, 'main.md:3:5: warning:')
    const isOpen = async () =>
      (await page.waitForSelector('#snekdown-errors')).evaluate((panel) => panel.open)
    expect(await isOpen()).toBe(true)

    await page.click('#snekdown-errors summary')
    site.write('main.md', '# One\n\nSee [it](#onee). Edited')
    await page.waitForFunction(() => document.body?.textContent.includes('Edited'))
    expect(await isOpen()).toBe(false)

    site.write('main.md', '# One\n\nSee [it](#one). Mended')
    await shows(page, 'Mended')
    expect(await page.$('#snekdown-errors')).toBeNull()
  }
)
