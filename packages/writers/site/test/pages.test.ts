import {existsSync} from 'node:fs'
import {pathToFileURL} from 'node:url'
import {render} from '@snekdown/build'
import {expect, test} from 'vitest'
import {project, repository} from '../../../../test/support/project.ts'
import {site, svg} from './support.ts'

const book = {'Manifest.toml': 'style.class = "book"\nmetadata.title = "Tides"'}

test('a page is named after its own file, or else its heading', async () => {
  const {pages} = await site(
    'Front\n\n<[a/Waves.md]\n\n<[b/waves.md]\n\n<[two.md]\n\n<[c/index.md]\n\n# Index\n\n# CON\n\n# 潮汐\n\n# ???\n\n#[id=../../up] Up',
    {'a/Waves.md': '# A', 'b/waves.md': '# B', 'two.md': '# One\n\n# Two', 'c/index.md': '# Sea'}
  )
  expect(pages().join(' ')).toBe(
    'Waves.html con-page.html index-page.html index.html one.html sea.html section.html two.html up.html waves-2.html 潮汐.html'
  )
})

test.each([
  ['', ['index.html']],
  ['Only text', ['index.html']],
  ['# One\n\n# Two', ['index.html', 'two.html']],
  ['# Title\n\n## One\n\n### Deep\n\n## Two', ['index.html', 'one.html', 'two.html']],
  ['[[titlepage]]\n\nAbstract\n\n# One\n\n# Two', ['index.html', 'one.html', 'two.html']]
])('%j has the pages %j, each with one `h1`', async (source, expected) => {
  const {pages, all} = await site(source, {}, {settings: {metadata: {title: 'Tides'}}})
  expect(pages()).toEqual(expected)
  for (const page of expected) expect(all(page, 'h1')).toHaveLength(1)
})

test('chapters one level below their parts have pages, which the parts list', async () => {
  const {pages, links} = await site(
    '[[titlepage]]\n\n#[toc-hidden] Preface\n\n#[part] Sea\n\n## One\n\n### Deep\n\n## Two\n\n#[part] Land\n\n## Three\n\n[[backmatter]]\n\n# Notes\n\n## More',
    book
  )
  expect(pages()).toHaveLength(8)
  expect(links('sea.html')).toEqual(['one.html', 'two.html'])
  expect(links('land.html')).toEqual(['three.html'])
  expect(links('one.html', '.snek-turn')).toEqual(['sea.html', 'two.html'])
  expect(links('one.html', '.snek-sidebar').join(' ')).toBe(
    'sea.html one.html #deep two.html land.html three.html notes.html'
  )
})

test('links lead to the page of their target, and footnotes stay on theirs', async () => {
  const {links, all, messages} = await site('<[a.md]\n\n<[b.md]', {
    'a.md':
      '# A\n\n## End\n\n[x](b.md) [x](b.html#end) [x](#raw) <a href="#größe">x</a> [x](#end) x[^1]\n\n[^1]: First',
    'b.md': '# B\n\n## End\n\n## Größe\n\n<a name="raw"></a> x[^2]\n\n[^2]: Second'
  })
  expect(messages).toEqual([])
  expect(links('index.html').slice(0, 5)).toEqual([
    'b.html',
    'b.html#end-1',
    'b.html#raw',
    'b.html#gr%C3%B6%C3%9Fe',
    '#end'
  ])
  const notes = all('b.html', '.footnotes li')
  expect(notes.map((li) => [li.getAttribute('value'), li.textContent.trim()])).toEqual([
    ['2', 'Second ↩']
  ])
})

test('images, linked files and styles are in the folder, and a missing file is told', async () => {
  const {names, links, text, messages} = await site(
    '# A\n\n![Dot](dot.svg)\n\n<style>p { background: url(dot.svg) }</style>\n\n# B\n\n[x](<data/a (1).csv#top>) [x](gone.pdf) [x](../up.html)',
    {'dot.svg': svg, 'data/a (1).csv': 'a,b', 'style.css': 'h1 { color: teal }'}
  )
  expect(links('b.html')).toEqual([
    'site_files/linked/data/a%20%281%29.csv#top',
    'gone.pdf',
    '../up.html'
  ])
  expect(messages).toEqual(['main.md:9:27 site-link-missing', 'main.md:9:41 site-link-missing'])
  expect(text('site_files/linked/data/a (1).csv')).toBe('a,b')
  expect(names()).toContain(/<img src="([^"]*)"/.exec(text('index.html'))[1])
  expect(text('site_files/style-1.css')).toContain('teal')
  expect(text('site_files/style-2.css')).toContain('../site_files/linked/dot.svg')
  expect(text('b.html')).toContain('site_files/style-2.css')
})

test('a safe site holds no file of the project', async () => {
  const files = {'dot.svg': svg, 'notes.txt': 'Private'}
  const {names, text} = await site('![Dot](dot.svg) [x](notes.txt)', files, {safe: true})
  expect(names().filter((name) => !/\.(?:js|css|json)$/.test(name))).toEqual(['index.html'])
  expect(text('index.html')).toContain('src="data:image/svg+xml')
})

test('the example thesis has no dead link', async () => {
  const root = `${repository}examples/thesis`
  const {pages, all, path, messages} = await site(
    '',
    {},
    {input: `${root}/main.md`, root, output: 'out'}
  )
  expect(messages).toEqual([])
  const ids = new Map(pages().map((page) => [page, all(page, '[id]').map(({id}) => id)]))
  const dead = pages().flatMap((page) =>
    all(page, '[href], [src]').flatMap((node) => {
      const typed = node.getAttribute('href') ?? node.getAttribute('src')
      const url = new URL(typed, pathToFileURL(path(`out/${page}`)))
      const id = decodeURIComponent(url.hash.slice(1))
      const isThere = id ? ids.get(url.pathname.split('/').at(-1)).includes(id) : existsSync(url)
      return url.protocol === 'file:' && !isThere ? `${page}: ${typed}` : []
    })
  )
  expect(dead).toEqual([])
  expect(all('1-introduction.html', 'a[href^="b-data.html#"]')[0].textContent).toBe('Figure B.1a')
})

test('ten times the chapters take at most twelve times the bytes', async () => {
  const bytesOf = async (length) => {
    const chapters = Array.from({length}, (_, n) => `# Chapter ${n}\n\n## Part\n\n[$chapter-0]`)
    const {names, text} = await site(chapters.join('\n\n'), book)
    return names().reduce((sum, name) => sum + text(name).length, 0)
  }
  expect((await bytesOf(500)) / (await bytesOf(50))).toBeLessThan(12)
})

test('a site cannot be made in memory', async () => {
  const {ok, messages} = await render(project({'main.md': 'Text'}).options({format: 'site'}))
  expect([ok, messages.map(({ruleId}) => ruleId)]).toEqual([false, ['site-needs-folder']])
})
