import {join} from 'node:path'
import {build, init, render} from '@snekdown/build'
import {expect, test} from 'vitest'
import {
  book,
  epubcheck,
  epubcheckTest,
  picture,
  valid
} from '../packages/writers/epub/test/support.ts'
import {browserTest, openPage} from './support/browser.ts'
import {project} from './support/project.ts'

const filler = 'A line of text.\n\n'.repeat(40)
const source = `[[titlepage]]

[[frontmatter]]

[[begin:abstract]]
In *short*.
[[end:abstract]]

[[mainmatter]]

#[part] Whole

# One

See [$low].

> [!NOTE]
> Noted.

${filler}## Deep [link](https://example.org)

${filler}[[appendix]]

# Proofs

[[begin:proof]]
Plain.
[[end:proof]]

\`\`\`js [id=code line_numbers]
/* a
b */ let c
\`\`\`

${filler}# Pictures

[[begin:figure]][id=both caption="Tides"]
![Low](a.png)[id=low]
![High](a.png)
[[end:figure]]

${filler}`

const files = {
  'a.png': await picture('png'),
  'Manifest.toml': `[style]
class = "book"
[[metadata.author]]
name = "A"
email = "a@example.org"
[[metadata.author]]
name = "B"`
}

async function page(options = {}) {
  const folder = project({'main.md': source, ...files})
  const {output, messages} = await build(folder.options(options))
  expect(messages).toEqual([])
  return {output, html: folder.read('main.html')}
}

test('a page has the authors, the abstract, and colours within numbered lines', async () => {
  const {html} = await page()
  expect(html).toContain(
    '<meta name="author" content="A"><meta name="author" content="B"><meta name="description" content="In short.">'
  )
  expect(html).toContain('<a href="#low" class="snek-ref">Figure B.1a</a>')
  expect(html).toContain(
    '<span class="snek-line"><span class="hljs-comment">/* a</span>\n</span><span class="snek-line"><span class="hljs-comment">b */</span>'
  )
})

epubcheckTest('a reference reaches a subfigure in another file of a valid EPUB', async () => {
  const {bytes, text, chapters, messages} = await book(source, files)
  const [, file] = /href="([^"]*)#low"[^>]*>Figure B\.1a</.exec(chapters.join())
  expect(text(file)).toContain('id="low"')
  expect(text('package.opf').match(/(?<=<dc:creator>)\w+/g)).toEqual(['A', 'B'])
  expect(messages).toEqual([])
  expect(epubcheck(bytes)).toEqual(valid)
})

test('only a whole page of a class has a sidebar', async () => {
  const folder = project({'main.md': source, ...files})
  for (const options of [
    {fragment: true},
    {format: 'slides'},
    {settings: {style: {sidebar: false}}}
  ]) {
    const {value} = await render(folder.options(options))
    expect(value).toContain('Figure B.1a')
    expect(value).not.toContain('snek-sidebar')
  }
})

browserTest('the sidebar follows the reader', async () => {
  const {page: tab, errors} = await openPage((await page()).output)
  const entries = await tab.$$eval('.snek-sidebar a', (links) =>
    links.map((link) => link.textContent)
  )
  expect(entries).toEqual(['Part I Whole', '1 One', '1.1 Deep link', 'A Proofs', 'B Pictures'])

  for (const id of ['proofs', 'one']) {
    await tab.$eval(`#${id}`, (heading) => heading.scrollIntoView())
    await tab.waitForSelector(`.snek-sidebar [aria-current][href="#${id}"]`, {visible: true})
  }
  expect(await tab.$$('[aria-current]')).toHaveLength(1)
  expect(errors).toEqual([])
})

browserTest('on a phone it folds away, and opens even without scripts', async () => {
  for (const safe of [true, false]) {
    const {page: tab, errors} = await openPage((await page({safe})).output, {width: 375})
    await tab.waitForSelector('.snek-sidebar', {hidden: true})
    expect(await tab.evaluate(() => document.documentElement.scrollWidth)).toBe(375)
    await tab.click('.snek-sidebar-button')
    await tab.click('.snek-sidebar [href="#proofs"]')
    await tab.waitForSelector('#proofs:target')
    if (!safe) await tab.waitForSelector('.snek-sidebar', {hidden: true})
    expect(errors).toEqual([])
  }
})

test.each([
  ['article', 'Theorem 1'],
  ['book', 'Theorem 2.1'],
  ['thesis', 'Theorem 2.1']
])('a new %s builds with no message, and a second `init` keeps it', async (template, label) => {
  const folder = project()
  const {created} = init(folder.folder, {template})
  const {value, messages} = await render(folder.options())
  expect(messages).toEqual([])
  expect(value).toContain(`class="snek-ref">${label}</a>`)
  expect(created).toContain(join(folder.folder, 'references.bib'))
  expect(init(folder.folder, {template})).toEqual({created: [], kept: created, changed: []})
})
