import {cpSync, readdirSync, readFileSync} from 'node:fs'
import {join} from 'node:path'
import {render} from '@snekdown/build'
import fc from 'fast-check'
import {format, type Options} from 'prettier'
import {describe, expect, test} from 'vitest'
import {
  blocks,
  definitions,
  projectFiles,
  runs,
  soup
} from '../../../../test/support/arbitraries.ts'
import {project, repository} from '../../../../test/support/project.ts'
import plugin from '../src/index.ts'

const formatted = (text: string, options: Options = {}): Promise<string> =>
  format(text, {parser: 'markdown', plugins: [plugin], ...options})

test.each([
  [
    '|a|b|c|\n|:-|:-:|-:|\n|日本|`\\|`|1|',
    '| a    |  b   |   c |\n| :--- | :--: | --: |\n| 日本 | `\\|` |   1 |'
  ],
  [
    '[id=t caption="A"]\n| a | long\n| wider | $$x$$',
    '[id=t caption="A"]\n| a     | long  |\n| wider | $$x$$ |'
  ],
  ['> a | b\n> -|-\n> 1 | 2', '> | a   | b   |\n> | --- | --- |\n> | 1   | 2   |'],
  [
    '*   a\n    b\n    *   c\n\n        ```\n         x\n        ```',
    '- a\n  b\n  - c\n\n    ```\n     x\n    ```'
  ],
  ['* a\n\t* b', '- a\n  - b'],
  ['9. a\n2. b\n   c', '9. a\n10. b\n    c'],
  ['1)  a\n1)  b', '1) a\n1) b'],
  ['[[toc]]\n\n+ a\n\n* b', '[[toc]]\n\n- a\n\n* b'],
  ['Title\n=====\n##[id=a]   ||  B ##\ntext', '# Title\n\n##[id=a] || B\n\ntext'],
  ['\n\na \nb  \nc\n\n\n\n***\n\n>__d__ *e* _f_\n\n\n', 'a\nb  \nc\n\n---\n\n> **d** *e* _f_'],
  ['a\n$$$[tex]\nx \n\n\ny\n$$$\nb', 'a\n\n$$$[tex]\nx \n\n\ny\n$$$\n\nb']
])('formats %j', async (typed, wanted) => {
  expect(await formatted(typed)).toBe(`${wanted}\n`)
})

test.each([
  '<[*.md]\n<[b.md]',
  '[[begin:note]]\n- a\n[[end:note]]',
  '[by=A]> a\n> b',
  '|| a\n|| b',
  '---\nb:   1\n---\n\n![a](b.png)[id=a caption="a long caption"]',
  '<!-- prettier-ignore -->\n*   a',
  '<!-- prettier-ignore-start -->\n|a|b|\n\n\n*  a\n<!-- prettier-ignore-end -->',
  // Pandoc reads each of these as one paragraph.
  'text\n- a',
  'text\n# a',
  '* [@a] [@b] [@c]',
  '!INCLUDE "a.md"\n* b'
])('keeps %j, whatever the options', async (text) => {
  for (const proseWrap of ['always', 'never'] as const) {
    expect(await formatted(`${text}\n`, {proseWrap, printWidth: 9, useTabs: true})).toBe(
      `${text}\n`
    )
  }
})

test('a change that would do harm does not hold back the others', async () => {
  expect(await formatted('Title\n===\n\na #\n---\n\n* b\n')).toBe('# Title\n\na #\n---\n\n- b\n')
})

test('follows `endOfLine`, and leaves MDX and embedded Markdown as typed', async () => {
  expect(await formatted('* a\r\n* b', {endOfLine: 'auto'})).toBe('- a\r\n- b\r\n')
  expect(await formatted('* *a*', {parser: 'mdx'})).toBe('* *a*')
  const script = 'md`\n  * *a*\n`;\n'
  expect(await formatted(script, {parser: 'babel'})).toBe(script)
})

describe('what is around a file', () => {
  const text = '* a\n\n\n* b\n'
  const formatPart = (files: Record<string, string>): Promise<string> =>
    formatted(text, {filepath: project({...files, 'parts/a b.md': text}).path('parts/a b.md')})

  test.each<Record<string, string>>([
    {'main.md': '<[parts/a b.md][lines=3-4]'},
    {'Manifest.toml': '', 'other/c.md': '<[../parts/*.md][type=code]'},
    {'book.md': '<[parts/a%20b.md][region=r]'},
    {'index.mdpp': '!INCLUDE "parts/a b.md"'},
    {'Manifest.toml': 'dialects = ["pandoc"]'},
    {'_quarto.yml': ''},
    {'mdtk.yaml': ''}
  ])('keeps it as typed: %j', async (files) => {
    expect(await formatPart(files)).toBe(text)
  })

  test('an ordinary import does not', async () => {
    const main = '<[parts/a b.md][shift=1]\n\n<[b.md][lines=1]'
    expect(await formatPart({'main.md': main})).toBe('- a\n\n- b\n')
  })

  test('a file that is not UTF-8 is refused', async () => {
    const filepath = project({'a.md': Buffer.from('* é', 'latin1')}).path('a.md')
    await expect(formatted(readFileSync(filepath, 'utf8'), {filepath})).rejects.toThrow('not UTF-8')
  })
})

test.each([
  ['thesis', 'main.md', {}],
  ['report', 'main.md', {}],
  ['slides', 'talk.md', {dialects: ['mdtk'] as const, format: 'md' as const}]
])('examples/%s renders as before', async (name, input, more) => {
  const site = project()
  cpSync(join(repository, 'examples', name), site.folder, {recursive: true})
  const output = async () => (await render(site.options({input, ...more}))).value
  const before = await output()
  for (const file of readdirSync(site.folder, {recursive: true, encoding: 'utf8'})) {
    if (!file.endsWith('.md')) continue
    site.write(
      file,
      await formatted(site.read(file), {filepath: site.path(file), proseWrap: 'always'})
    )
  }
  expect(before).toBeTruthy()
  expect(await output()).toBe(before)
})

test.each(['astro', 'docusaurus', 'extension', 'next', 'starlight', 'unified'])(
  'each page of examples/%s renders as before, and a second run changes nothing',
  async (name) => {
    const site = project()
    const filter = (path: string) => !/\/(?:node_modules|dist|build|\.\w+)$/.test(path)
    cpSync(join(repository, 'examples', name), site.folder, {recursive: true, filter})
    const names = readdirSync(site.folder, {recursive: true, encoding: 'utf8'})
    site.install()
    const extensions = names.includes('puzzle.js')
      ? [(await import(site.path('puzzle.js'))).default]
      : []
    const pages = names.filter((file) => file.endsWith('.md'))
    const outputs = () =>
      Promise.all(
        pages.map(async (input) => (await render(site.options({input, extensions}))).value)
      )
    const before = await outputs()

    for (const page of pages) {
      const once = await formatted(site.read(page), {filepath: site.path(page)})
      expect(await formatted(once, {filepath: site.path(page)})).toBe(once)
      site.write(page, once)
    }
    expect(before.some(Boolean)).toBe(true)
    expect(await outputs()).toEqual(before)
  }
)

const untidy = fc.constantFrom(
  ...['\n', '\n', '\n\n\n', ' \n', '\n* ', '\n+   ', '\n    ', '\n\t- ', '\n7. ', '\n>', '\n===\n'],
  ...['\n|a|b|\n|-|:-:|\n|', '|', ' __a__ ', '\n***\n', '\n$$$\n', '\n: ', '\n::: a\n']
)
const documents = fc
  .array(
    fc.oneof(
      untidy,
      untidy,
      soup,
      blocks.map((list) => list.slice(0, 2).join('\n'))
    ),
    {maxLength: 12}
  )
  .map((parts) => `${parts.join('').replaceAll('\r', '')}\n\n${definitions}`)

test('any text renders as before, and a second run changes nothing', async () => {
  const site = project(projectFiles)
  const html = async (value: string, dialect: 'snekdown' | 'pandoc') =>
    (await render(site.options({value, fragment: true, cache: false, dialects: [dialect]}))).value
  let changed = 0

  await fc.assert(
    fc.asyncProperty(documents, async (text) => {
      const once = await formatted(text)
      if (once === text) return
      changed++
      expect(await formatted(once)).toBe(once)
      expect(await html(once, 'snekdown')).toBe(await html(text, 'snekdown'))
      if (!/[[$]/.test(text.replace(definitions, ''))) {
        expect(await html(once, 'pandoc')).toBe(await html(text, 'pandoc'))
      }
    }),
    runs(150)
  )
  expect(changed).toBeGreaterThan(75)
})
