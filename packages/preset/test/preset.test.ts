import remarkBibliography from '@snekdown/bibliography'
import remarkImports from '@snekdown/imports'
import remarkPlaceholders from '@snekdown/placeholders'
import rehypeStringify from 'rehype-stringify'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'
import {expect, test} from 'vitest'
import {convert, html, pipeline} from '../../../test/support/pipeline.ts'

test('text that only looks like our syntax stays as typed', () => {
  const text = 'At 10:100:20 pay $5 or $6, ~5 min, 2^10 and 3^4, a[[0]], x ---> y'
  expect(convert(text)).toMatchObject({html: `<p>${text}</p>`, messages: []})
})

test('nothing is recognised in code, raw HTML or URLs', () => {
  const all = '[[date]] :snake: --> §[red]a ^b^ $$c$$ <[d.md]'
  const escaped = all.replace('<', '&lt;')
  expect(html(`\`\`\`\n${all}\n\`\`\``)).toBe(`<pre><code>${escaped}\n</code></pre>`)
  expect(html(`<div>${all}</div>`)).toBe(`<div>${all}</div>`)
  expect(html('https://example.org/:snake:/_a_/^b^c')).toContain('/:snake:/_a_/^b^c</a>')
})

test('nothing leaks between files that one processor handles at once', async () => {
  const files = {'/Glossary.toml': '[T]\nlong = "Long"'}
  const fetch = async (url) => ({url, bytes: new TextEncoder().encode('## Notes'), mediaType: ''})
  const processor = pipeline({files, fetch, allowRemote: true})
  const run = (key) =>
    processor.process({
      cwd: '/',
      value: `~T[^${key}]\n\n<[https://example.invalid/a.md]\n\n[${key}]: https://example.org`
    })

  const [first, second] = (await Promise.all([run('a'), run('b')])).map(String)
  expect(first).toMatch(/Long.*>1<\/sup>.*id="notes"/s)
  expect(second).toBe(first)
})

test('an error throws once all are collected', () => {
  expect(() => pipeline({files: {}}).processSync('<[a.md]\n<[b.md]')).toThrow('Cannot find `a.md`')
})

test('single plugins compose in any order, also on a copy of the processor', () => {
  const files = {'a.md': '# A\n[^k]\n\n[k]: https://example.org'}
  const plugins = [remarkBibliography, remarkPlaceholders, [remarkImports, {files}]]
  const pages = [plugins, plugins.toReversed()].flatMap((list) => {
    const processor = unified().use(remarkParse).use(list).use(remarkRehype).use(rehypeStringify)
    const value = '[[toc]]\n[[bib]]\n<[a.md]'
    return [processor.processSync(value), processor().processSync(value)].map(String)
  })
  expect(pages[0]).toMatch(/href="#a".*id="bib-k"/s)
  expect(new Set(pages).size).toBe(1)
})

test.each([
  ['imports', '<[a.md]', '&lt;[a.md]'],
  ['placeholders', '[[date]]'],
  ['bibliography', '[^a]'],
  ['arrows', 'a --> b'],
  ['colors', '§[red]a'],
  ['math', '$$a$$'],
  ['inline', '^a^'],
  ['blocks', '|| a'],
  ['images', '!(a)'],
  ['gfm', '~~a~~']
])('%s can be turned off', (name, source, expected = source) => {
  expect(convert(source, {[name]: false})).toMatchObject({html: `<p>${expected}</p>`, messages: []})
})

test('options beat front matter, which beats the manifest', () => {
  const files = {'Manifest.toml': '[metadata]\ntitle = "m"\nauthor = "m"\ndescription = "m"'}
  const source = '---\ntitle: f\nauthor: f\n---\n[[title]] [[author]] [[description]]'
  expect(html(source, {files, settings: {metadata: {title: 'o'}}})).toBe('<p>o f m</p>')
})

test.each(['---\n- a\n---', '---\nText\n---', '---\n\na: b\n---'])(
  '%j is no front matter',
  (source) => {
    expect(html(source)).toMatch(/^<hr>\n<(?:ul|h2)/)
  }
)

test('nesting is allowed up to its limit, which an option raises', () => {
  expect(html(`${'>'.repeat(200)} - - -`)).toContain('<hr>')
  expect(() => html(`${'>'.repeat(201)} a`)).toThrow('200 levels of nesting')
  expect(html(`${'> '.repeat(250)}a`, {limits: {nesting: 250}})).toContain('<p>a</p>')
})
