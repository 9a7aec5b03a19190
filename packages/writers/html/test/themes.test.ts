import {readFileSync} from 'node:fs'
import {createRequire} from 'node:module'
import {join} from 'node:path'
import {render} from '@snekdown/build'
import {expect, test} from 'vitest'
import {browserTest, openPage} from '../../../../test/support/browser.ts'
import {project, repository} from '../../../../test/support/project.ts'
import {themes} from '../src/themes/palettes.ts'

const require = createRequire(import.meta.url)
const names = Object.keys(themes)

async function pageOf(main, options = {}, files = {}) {
  const {value, messages} = await render(project({'main.md': main, ...files}).options(options))
  expect(messages).toEqual([])
  return value
}

async function report(options) {
  const cwd = join(repository, 'examples/report')
  return (await render({cwd, input: 'main.md', cache: false, ...options})).value
}

async function graveFaults(page) {
  await page.evaluate(readFileSync(require.resolve('axe-core/axe.min.js'), 'utf8'))
  const {violations} = await page.evaluate('axe.run({resultTypes: ["violations"]})')
  return violations
    .filter(({impact}) => impact === 'serious' || impact === 'critical')
    .flatMap(({id, nodes}) => nodes.map(({html, failureSummary}) => [id, html, failureSummary]))
}

function contrast(...colors) {
  const [light, dark] = colors.map(luminance).sort((left, right) => right - left)
  return (light + 0.05) / (dark + 0.05)
}

function luminance(hex) {
  const [red, green, blue] = hex.match(/\w\w/g).map((digits) => {
    const value = Number.parseInt(digits, 16) / 255
    return value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4
  })
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue
}

test.each(names)('%s: text, links and code meet WCAG AA on screen and on paper', (name) => {
  for (const {background, surface, border: _, ...inks} of [
    themes[name].screen,
    themes[name].paper
  ]) {
    const faint = Object.entries(inks).filter(
      ([, ink]) => Math.min(contrast(ink, background), contrast(ink, surface)) < 4.5
    )
    expect(faint).toEqual([])
  }
})

for (const theme of names) {
  browserTest(`${theme}: the example report is accessible, and prints dark on white`, async () => {
    const {page, errors, requests} = await openPage(await report({settings: {style: {theme}}}), {
      width: 360
    })
    const colors = () =>
      page.$eval('body', (body) => [
        getComputedStyle(body).color,
        getComputedStyle(body).backgroundColor
      ])
    const rgb = (hex) =>
      `rgb(${hex
        .match(/\w\w/g)
        .map((part) => Number.parseInt(part, 16))
        .join(', ')})`
    const {screen, paper} = themes[theme]

    expect(await graveFaults(page)).toEqual([])
    expect(await colors()).toEqual([rgb(screen.text), rgb(screen.background)])
    await page.emulateMediaType('print')
    expect(await colors()).toEqual([rgb(paper.text), 'rgba(0, 0, 0, 0)'])
    expect(contrast(paper.text, '#ffffff')).toBeGreaterThan(7)
    expect([...errors, ...requests]).toEqual([])
  })
}

browserTest('on a phone, what is too wide scrolls in place and by keyboard', async () => {
  const sum = `${'x^2 + '.repeat(40)}1`
  const source = [
    `|${'Column|'.repeat(20)}\n|${'-|'.repeat(20)}\n|${'cell|'.repeat(20)}`,
    `\`\`\`\n${'code '.repeat(60)}\n\`\`\``,
    `$$$\n${sum}\n$$$`,
    `Inline $$${sum}$$, and ${'long'.repeat(60)} and \`${'code'.repeat(60)}\``
  ]
  const {page} = await openPage(await pageOf(source.join('\n\n')), {width: 320})
  expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(320)
  expect(await graveFaults(page)).toEqual([])
  for (const _ of source) {
    await page.keyboard.press('Tab')
    await page.keyboard.press('ArrowRight')
    await page.waitForFunction('document.activeElement.scrollLeft > 0')
  }
})

browserTest('a comma after a formula never starts a line', async () => {
  const {page} = await openPage(await pageOf('Some words ($$x$$), and more'))
  const [formula, comma] = await page.$eval('p', (paragraph) => {
    paragraph.style.width = '1px'
    paragraph.style.overflowWrap = 'normal'
    const math = paragraph.querySelector('math')
    const range = document.createRange()
    range.setStart(math.nextSibling, 1)
    range.setEnd(math.nextSibling, 2)
    return [math.getBoundingClientRect().right, range.getBoundingClientRect().left]
  })
  expect(comma).toBeGreaterThan(formula)
  expect(await page.$eval('p', ({textContent}) => textContent)).toBe('Some words (x), and more')
})

browserTest("the user's stylesheet wins over the theme", async () => {
  const css = 'h1 { color: rgb(1, 2, 3) } :root { --snek-link: rgb(4, 5, 6) }'
  const {page} = await openPage(await pageOf('# A\n\n[b](#a)', {}, {'style.css': css}))
  expect(
    await page.$$eval('h1, a', (all) => all.map((one) => getComputedStyle(one).color))
  ).toEqual(['rgb(1, 2, 3)', 'rgb(4, 5, 6)'])
})

browserTest('`style.css` touches only our elements and math', async () => {
  const css = readFileSync(
    createRequire(join(repository, 'package.json')).resolve('remark-snekdown/style.css'),
    'utf8'
  )
  const {page} = await openPage(await report({fragment: true}))
  const looks = () =>
    page.$$eval('*', (all) =>
      all.map((element) => {
        const style = getComputedStyle(element)
        const sizes = /^(?:width|height|(?:inline|block)-size|(?:transform|perspective)-origin)$/
        const look = [...style].flatMap((name) =>
          sizes.test(name) ? [] : style.getPropertyValue(name)
        )
        return {ours: Boolean(element.closest('[class*="snek-"], math')), look: look.join()}
      })
    )
  const before = await looks()
  await page.evaluate((text) => {
    const sheet = new CSSStyleSheet()
    sheet.replaceSync(text)
    document.adoptedStyleSheets = [sheet]
  }, css)
  const changed = (await looks()).filter(({look}, index) => look !== before[index].look)

  expect(changed.length).toBeGreaterThan(0)
  expect(changed.filter(({ours}) => !ours)).toEqual([])
  const selectors = css
    .replace(/@media.*/g, '')
    .match(/^[^@{}\n]+(?=\{)/gm)
    .flatMap((list) => list.split(/,(?![^(]*\))/))
  expect(selectors.filter((selector) => !/\.snek-|\bmath\b/.test(selector))).toEqual([])
})

test.each([
  ['de_AT', '<html lang="de-AT">'],
  ['ar', '<html lang="ar" dir="rtl">'],
  ['az-Arab', '<html lang="az-Arab" dir="rtl">'],
  ['sd-Deva', '<html lang="sd-Deva">']
])('the language %s gives %s', async (language, tag) => {
  expect(await pageOf('Text', {settings: {metadata: {language}}})).toContain(tag)
})

test('metadata in the head is text', async () => {
  const metadata = {title: '</title><script>', author: '"><script>'}
  const html = await pageOf('Text', {settings: {metadata}})
  expect(html).toContain('<title>&lt;/title>&lt;script></title>')
  expect(html).toContain('<meta name="author" content="&quot;><script>">')
})

test('a checkbox is named by the text after it', async () => {
  const html = await pageOf('- [x] Fit *both*\n  - nested\n\nA [ ] one [x] two [x]')
  expect(html.match(/(?<=aria-label=")[^"]*/g)).toEqual(['Fit both', 'one', 'two', '[x]'])
})
