import {compile, render} from '@snekdown/build'
import remarkParse from 'remark-parse'
import remarkStringify from 'remark-stringify'
import {unified} from 'unified'
import {expect, test} from 'vitest'
import {project} from '../../../../test/support/project.ts'
import {preset} from '../../registry/test/support.ts'
import {bibtex} from './support.ts'

const told = ({messages}) => messages.map(({file, line, ruleId}) => `${file}:${line} ${ruleId}`)

test('a definition and a display count in the cell of a grid table as anywhere else', async () => {
  const rows = ['See [it].', '', 'A $$x$$ b', '', '[it]: /there']
  const rule = `+${'-'.repeat(16)}+`
  const table = [rule, ...rows.map((row) => `| ${row.padEnd(15)}|`), rule].join('\n')
  const options = project({'main.md': `${table}\n\nAlso [it].\n`}).options()
  const {value} = await render({...options, dialects: ['pandoc'], fragment: true})
  expect(value).toContain('<p>See <a href="/there">it</a>.</p>\n<p>A</p>\n<math')
  expect(value).toContain('<p>Also <a href="/there">it</a>.</p>')
})

test('several inputs come in through an entry of imports, and are one document', async () => {
  const folder = project({
    'Manifest.toml': 'dialects = ["pandoc", "snekdown"]\n',
    'main.md': '<[source/*.md]\n<[source/metadata.yml]\n',
    'source/1.md': '# One\n\n![A](source/a.svg){#fig:a}\n\n[@knuth], [home] and a note[^n].\n',
    'source/2.md': '# Two\n\n@fig:a\n\n[home]: https://example.org\n\n[^n]: The note.\n',
    'source/metadata.yml':
      'title: A *thesis*\nauthor: [Ada, Bo]\nlang: de\ntoc: true\ndegree: PhD\nbibliography: refs.bib\n',
    'source/a.svg': '<svg xmlns="http://www.w3.org/2000/svg"/>',
    'refs.bib': bibtex
  })
  const result = await render(folder.options())
  for (const part of ['<title>A thesis', 'lang="de"', 'Abbildung 1', 'snek-toc', 'The note.']) {
    expect(result.value).toContain(part)
  }
  expect(result.value).toContain('<a href="https://example.org">home</a>')
  expect(told(result)).toEqual(['source/metadata.yml:5 metadata-ignored'])
})

test('remark-stringify writes the resolved document as portable Markdown', () => {
  const processor = unified()
    .use(remarkParse)
    .use(preset, {dialects: ['pandoc']})
    .use(remarkStringify)
  expect(String(processor.processSync('---\nlang: en\n---\n\n::: a\nH~2~O\n:::\n'))).toContain(
    'H<sub>2</sub>O'
  )
})

test('a title block gives the metadata', async () => {
  const {metadata} = await compile({value: '% Tides\n% Ada\n% May\n\na', dialects: ['pandoc']})
  expect(metadata).toMatchObject({title: 'Tides', author: 'Ada', date: 'May'})
})

test('no setting or filter is dropped in silence', async () => {
  const value =
    '---\ncrossref:\n  chapters: true\n  title-delim: x\npapersize: a0\nfilters: [a.lua]\n---\n'
  const folder = project({'main.md': value})
  expect(told(await render(folder.options({dialects: ['pandoc']})))).toEqual([
    'main.md:4 metadata-ignored',
    'main.md:5 metadata-ignored',
    'main.md:6 filter-ignored'
  ])
})

test('a PDF is typeset, unless a setting says otherwise', async () => {
  const folder = project({'main.md': 'a $x$'})
  const {value} = await render(folder.options({dialects: ['pandoc'], format: 'pdf'}))
  expect(Buffer.from(value).toString('latin1')).toContain('Typst')
})

test('the cache keeps the readings of two dialects apart', async () => {
  const folder = project({'main.md': '_a_ $x$\n\n'.repeat(200)})
  const page = async (dialects) => (await render(folder.options({dialects, fragment: true}))).value
  const first = await page(['pandoc'])
  expect(await page(undefined)).toContain('$x$')
  expect(await page(['pandoc'])).toBe(first)
  expect(first).toContain('<math')
})

test('in Pandoc’s tree a display stays in its paragraph', async () => {
  const folder = project({'main.md': 'a\n$$x$$\nb\n\n$$y$$\n\nc'})
  const {value} = await render(folder.options({dialects: ['pandoc'], format: 'pandoc'}))
  expect(JSON.parse(value).blocks.map(({c}) => c.map(({t}) => t).join(' '))).toEqual([
    'Str SoftBreak Math SoftBreak Str',
    'Math',
    'Str'
  ])
})
