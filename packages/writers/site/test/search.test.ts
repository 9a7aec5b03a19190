import {execFileSync} from 'node:child_process'
import {cpSync, readdirSync} from 'node:fs'
import {join} from 'node:path'
import {build} from '@snekdown/build'
import fc from 'fast-check'
import {expect, test} from 'vitest'
import {eachBrowserTest} from '../../../../test/support/browser.ts'
import {project, repository} from '../../../../test/support/project.ts'
import {missesOf, phrasesIn, searchAndEnter} from './phrases.ts'
import {search, site} from './support.ts'

const filler = 'Some more text.\n\n'.repeat(60)
const source = `# Start

A variable is known across the declaration of each block. The log and the exp of a sum differ.

# Functions

## Sums

Take the log, then the exp. See \`log_sum_exp2\`.

${filler}

\`\`\`c
${'x + '.repeat(60)}log_sum_exp(a, b);
\`\`\`

## Division

The operator \`%/%\` rounds. It’s the harmonic series[[index]][term="harmonic series"] again.

${filler}

## Names

A variable, a name, and across them the *declaration* of
a variable.

<details><summary>More</summary>A folded remark.</details>

Up to $$10^5 + 1/2$$ steps.[^a]

[^a]: Or even fewer.

# Index

[[idx]]`

const titlesOf = (page) =>
  page.$$eval('.snek-search strong', (all) => all.map((title) => title.textContent))

eachBrowserTest('Enter shows what was typed, and only that is highlighted', async (openPage) => {
  const built = await site(source)
  const {page, errors} = await openPage(built.path('_site/index.html'), {width: 500, height: 700})
  for (const [query, section, ...shown] of [
    ['log_sum_exp', 'sums', 'log_sum_exp'],
    ['declaration of a variable', 'names', 'declaration of\na variable'],
    ['"Declaration of a variable"', 'names', 'declaration of\na variable'],
    ['%/%', 'division', '%/%'],
    ["it's the", 'division', 'It’s the'],
    ['harmonic series', 'division', 'harmonic series'],
    ['folded remark', 'names', 'folded remark'],
    ['to 10⁵', 'names', 'to 105+12'],
    ['even fewer', 'snek-footnotes', 'even fewer'],
    ['perato', 'division', 'perato'],
    ['name a declar', 'names', 'Names', 'name', 'declaration']
  ]) {
    expect([query, await searchAndEnter(page, query)]).toEqual([query, shown])
    expect(
      await page.evaluate(() => [location.hash, CSS.highlights.get('snek-found').size])
    ).toEqual([`#${section}`, shown.length])
  }

  await page.keyboard.press('/')
  await search(page, 'declaration of a variable')
  expect(await titlesOf(page)).toEqual(['Names', 'Start'])
  await search(page, '"declaration of a variable"')
  expect(await titlesOf(page)).toEqual(['Names'])
  await search(page, 'even fewer')
  expect(await titlesOf(page)).toEqual(['Functions'])
  await search(page, 'harmonic series')
  expect(await titlesOf(page)).toEqual(['Division', 'Index'])
  expect(errors).toEqual([])
})

eachBrowserTest(
  'highlights are not printed, Esc ends them, and Back has the query',
  async (openPage) => {
    const built = await site('# One\n\n# Two\n\nA needle.')
    const {page} = await openPage(built.path('_site/index.html'))
    const dialog = () => page.$eval('.snek-search', (box) => [box.open, box.firstChild.value])
    await searchAndEnter(page, 'needle')
    expect(await dialog()).toEqual([false, 'needle'])

    const input = await page.pdf({printBackground: true})
    const pixels = execFileSync('pdftoppm', ['-r', '40', '-singlefile', '-'], {input})
    expect(pixels.includes(Buffer.from('ffe27a', 'hex'))).toBe(false)

    await page.keyboard.press('Escape')
    expect(await page.evaluate(() => CSS.highlights.size)).toBe(0)

    await page.evaluate(() => history.back())
    await page.waitForSelector('.snek-search[open] a')
    expect([await dialog(), await titlesOf(page)]).toEqual([[true, 'needle'], ['Two']])
  }
)

test.each([
  ['$$10^5 + 1/2$$', '10⁵ + 1/2'],
  ['$$(a+b)/c = sqrt(x_1) x^(y z)$$', '(a + b)/c = √x₁x^yz'],
  ['$$sum_(i=1)^n$$', '∑ᵢ₌₁ⁿ'],
  ['3.6 × 10^−8^', '3.6 × 10⁻⁸']
])('an excerpt shows %s as %s', async (typed, text) => {
  const built = await site(`# One\n\n${typed}`)
  const snekdownSite = {data: {}}
  new Function('snekdownSite', built.text('site_files/passages.js'))(snekdownSite)
  expect(snekdownSite.data.passages[0].text).toBe(text)
})

eachBrowserTest(
  'Enter shows 97% of the phrases and names that are drawn from the example thesis',
  async (openPage) => {
    const thesis = project()
    cpSync(join(repository, 'examples/thesis'), thesis.folder, {recursive: true})
    await build(thesis.options({format: 'site'}))
    const found = readdirSync(thesis.path('_site'))
      .filter((name) => name.endsWith('.html'))
      .map((name) => phrasesIn(thesis.read(`_site/${name}`)))
    const draw = (kind, numRuns) => {
      const all = found.flatMap((each) => each[kind])
      return fc.sample(fc.noBias(fc.nat(all.length - 1)), {seed: 1, numRuns}).map((at) => all[at])
    }
    const {page} = await openPage(thesis.path('_site/index.html'))
    const misses = await missesOf(page, [...draw('prose', 150), ...draw('names', 50)])
    expect(misses.length, misses.join('\n')).toBeLessThanOrEqual(6)
  },
  600_000
)
