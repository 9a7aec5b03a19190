import {rmSync} from 'node:fs'
import axe from 'axe-core'
import {expect} from 'vitest'
import {eachBrowserTest} from '../../../../test/support/browser.ts'
import {followFirst, search, site, svg} from './support.ts'

const source = `[[titlepage]]

# Sea

See [$chart], [$land], [^pugh], ~MSL and a note[^note].

[^note]: Only at springs.

### Waves

| $$h$$ |
| --- |
| 1 [[index]][term=height] |

\`\`\`js
rise()
\`\`\`

# Land

Dunes move. A café stands there. \`<img src=x onerror=alert(1)>\`

![The chart](chart.svg)[id=chart]

## 潮汐

月の引力によって海面が昇降する。

# Lists

[[toc]]

[[lof]]

[[gls]]

[[idx]]

[[bib]]`

const files = {
  'chart.svg': svg,
  'Manifest.toml': 'style.class = "book"\nmetadata.title = "Tides"',
  'Glossary.toml': '[MSL]\nlong = "mean sea level"\ndescription = "An average"',
  'Bibliography.toml': '[pugh]\ntype = "misc"\nauthor = "A. Writer"\ntitle = "Surges"'
}

const textsOf = (page, selector) =>
  page.$$eval(selector, (nodes) => nodes.map((node) => node.textContent))

const violations = async (page) => {
  await page.evaluate(axe.source)
  const results = await page.evaluate('axe.run({preload: false})')
  return results.violations.map(({id, nodes}) => `${id}: ${nodes[0].html}`)
}

const backgroundOf = (page) => page.evaluate(() => getComputedStyle(document.body).backgroundColor)

for (const safe of [false, true]) {
  eachBrowserTest(
    `search and previews work from the disk${safe ? ', in safe mode' : ''}`,
    async (openPage) => {
      const built = await site(source, files, {safe})
      const {page, errors, dialogs, requests} = await openPage(built.path('_site/sea.html'))
      const previewShows = (text) =>
        page.waitForFunction(
          (wanted) =>
            document.querySelector('.snek-preview:not([hidden])')?.textContent.includes(wanted),
          {},
          text
        )

      await page.hover('main a')
      await previewShows('Figure 2.1: The chart')
      await page.waitForFunction(
        () => document.querySelector('.snek-preview img').naturalWidth === 40
      )
      await page.mouse.move(0, 0)
      await page.waitForSelector('.snek-preview[hidden]')
      await page.focus('main a')
      for (const text of ['Dunes move', 'Surges', 'An average', 'Only at springs']) {
        await page.keyboard.press('Tab')
        await previewShows(text)
      }
      expect(await violations(page)).toEqual([])
      await page.keyboard.press('Escape')
      await page.waitForSelector('.snek-preview[hidden]')

      await page.keyboard.press('/')
      const find = async (query) => {
        await search(page, query)
        return textsOf(page, '.snek-search mark')
      }
      expect(await find('CAFE dun')).toEqual(['Dunes', 'café'])
      expect(await find('stamds')).toEqual(['stands'])
      expect(await find('dunes springs')).toEqual([])
      expect(await find('onerror')).toEqual(['onerror'])
      expect(await find('海')).toEqual(['海'])
      expect(await find('力引')).toEqual([])
      expect(await find('海面が昇降')).toEqual(['海面が昇降'])
      expect(await violations(page)).toEqual([])

      await followFirst(page)
      await page.waitForFunction(() => CSS.highlights.get('snek-found')?.size === 1)
      expect(decodeURI(await page.evaluate(() => location.href))).toMatch(/\/land\.html#潮汐$/)
      expect([errors, dialogs, requests.filter((url) => !url.startsWith('file:'))]).toEqual([
        [],
        [],
        []
      ])
    }
  )
}

eachBrowserTest(
  'pages follow the system, remember a choice, and pass axe light and dark',
  async (openPage) => {
    const built = await site(source, files)
    const {page} = await openPage(built.path('_site/index.html'), {dark: true})
    expect(await backgroundOf(page)).toBe('rgb(20, 24, 29)')
    expect(await violations(page)).toEqual([])

    await page.click('.snek-theme')
    await Promise.all([page.waitForNavigation(), page.click('.snek-sidebar [href="lists.html"]')])
    expect(await backgroundOf(page)).toBe('rgb(255, 255, 255)')
    expect(await violations(page)).toEqual([])
  }
)

eachBrowserTest(
  'a long book has its whole sidebar, and a phone reads it without scripts',
  async (openPage) => {
    const titles = Array.from({length: 100}, (_, index) => `Chapter ${index}`)
    const built = await site(titles.map((title) => `# ${title}`).join('\n\n'))
    const {page} = await openPage(built.path('_site/chapter-50.html'), {width: 375, height: 700})
    await page.waitForSelector('.snek-sidebar [href="chapter-99.html"]')
    expect(await textsOf(page, '.snek-sidebar a')).toEqual(titles)

    rmSync(built.path('_site/site_files/site.js'))
    await page.reload()
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(375)
    expect(await page.$eval('.snek-sidebar', (nav) => nav.checkVisibility())).toBe(false)
    await page.click('.snek-menu')
    await Promise.all([page.waitForNavigation(), page.click('.snek-more a')])
    expect(await textsOf(page, 'h1')).toEqual(['Chapter 29'])
  }
)
