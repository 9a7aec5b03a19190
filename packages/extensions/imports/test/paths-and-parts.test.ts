import {render} from '@snekdown/build'
import {VFile} from 'vfile'
import {expect, test} from 'vitest'
import {convert, formatter, html, pipeline} from '../../../../test/support/pipeline.ts'

test.each([
  ['notes [old].md', 'notes \\[old\\].md'],
  ['notes [old].md', 'notes [old].md'],
  ['[id].md', '[id].md'],
  ['a]`b.md', 'a\\]\\`b.md'],
  ['a [1]/b.md', 'a \\[1\\]/*.md'],
  ['a/b [1].md', 'a\\* \\[1\\].md'],
  ['a/b (old).md', 'a/* (old).md'],
  ['a/c++ "x" $|{y}.md', 'a/*++ "x" $|{y}.md'],
  ['my notes/a.md', 'my%20notes/*.md'],
  ['é/a.md'.normalize('NFD'), 'é/*.md']
])('imports %s as <[%s]', (name, typed) => {
  const files = {[name]: 'Found', 'a/b 1.md': 'Other', 'a/b old.md': 'Other'}
  expect(convert(`<[${typed}]`, {files})).toMatchObject({html: '<p>Found</p>', messages: []})
  expect(String(formatter.processSync(`<[${typed}]`))).toBe(`<[${typed}]\n`)
})

test.each(['string, number', 'a * b', '...args', 'A, B.c', '1.5', '..', 'T'])(
  '<[%s] in a sentence is text, with a warning',
  (inside) => {
    expect(convert(`type A = <[${inside}] here`)).toMatchObject({
      html: `<p>type A = &lt;[${inside}] here</p>`,
      messages: ['main.md:1:10 import-not-a-file']
    })
  }
)

test('what is plainly a file stays an import', () => {
  expect(html('A <[NOTE] b', {files: {NOTE: 'note'}})).toBe('<p>A note b</p>')
  for (const typed of ['A <[none.md]', 'A <[a, b.md]', 'A <[a/b]', 'A <[b][lines=1]', '<[none]']) {
    expect(convert(typed).messages).toEqual([expect.stringContaining('file-missing')])
  }
  expect(convert('A <[a[0]] b')).toMatchObject({html: '<p>A &lt;[a[0]] b</p>', messages: []})
})

test('a working directory on a network share keeps its server', () => {
  const files = {'parts/a.md': '<[../b.md]\n\n<[../c/*.md]', 'b.md': 'B', 'c/1.md': 'C'}
  const file = new VFile({cwd: '\\\\server\\share\\book', path: 'main.md', value: '<[parts/a.md]'})
  expect(String(pipeline({files}).processSync(file))).toBe('<p>B</p>\n<p>C</p>')
  expect(file.data.snekdown.dependencies).toEqual(
    Object.keys(files).map((name) => `//server/share/book/${name}`)
  )
})

test.each([
  '![x](C:\\Users\\me\\a.png)',
  '![x](c:/Users/me/a.png)',
  '![x](file:///C:/Users/me/a.png)',
  '<img src="C:\\Users\\me\\a.png">',
  '![x][a]\n\n[a]: C:\\Users\\me\\a.png'
])('%s warns', (typed) => {
  const {file, messages} = convert(typed)
  expect([messages, file.messages[0].fatal]).toEqual([['main.md:1:1 outside-root'], false])
})

test("an image's path may have backslashes", () => {
  const files = {'img/a.png': ''}
  const page = '<p>A <img src="img/a.png" alt="x"></p>'
  expect(convert('A ![x](img\\a.png)', {files})).toMatchObject({html: page, messages: []})
})

test('dedent removes the indent that all lines share', () => {
  const files = {'a.py': 'class A:\n    #region r\n    def f():\n\n        pass\n    #endregion\n'}
  expect(html('<[a.py][region=r dedent]', {files})).toContain('>def f():\n\n    pass\n<')
  expect(html('<[a.py][region=r]', {files})).toContain('>    def f():')
  expect(html('<[a.md][dedent]', {files: {'a.md': '\t\tA\n\t\t*b*'}})).toBe('<p>A\n<em>b</em></p>')
})

test('a file is parsed once for all its sections, which bring the definitions that they use', () => {
  const numbers = [...Array(50).keys()]
  const all = numbers.map((n) => `# S${n}\n\n[l${n}] [far] [^${n}]\n`)
  const definitions = numbers.map((n) => `[l${n}]: #s${n}\n\n[^${n}]: Note ${n}\n`)
  const files = {'all.md': [...all, ...definitions].join('\n')}
  const value = `${numbers.map((n) => `<[all.md][section=S${n}]`).join('\n\n')}\n\n[far]: #s0`
  const processor = pipeline({files, limits: {sourceBytes: 4 * files['all.md'].length}}).freeze()
  const {parser} = processor
  let parses = 0
  processor.parser = (...given) => ++parses && parser(...given)

  const page = String(processor.processSync(new VFile({cwd: '/book', path: 'main.md', value})))
  // The entry, the file, and the file again with the entry's label.
  expect(parses).toBe(3)
  for (const n of numbers) {
    expect(page).toContain(`<a href="#s${n}">l${n}</a> <a href="#s0">far</a>`)
    expect(page).toContain(`Note ${n} `)
  }
})

test.each([
  ['[A]\nlong = "a"\n[B]\nlnog = "b"', 'type=glossary'],
  ['[a]\ntitle = "A"\nauthor = "B"\n[b]\nyear = 1', 'type=bibliography'],
  ['[book]\ntitle = "A"\nauthor = "B"', 'type=config']
])('a doubtful TOML file says which type to write: %j', (toml, advice) => {
  const files = {'a.toml': toml}
  const doubts = (typed) =>
    convert(typed, {files}).file.messages.filter(({ruleId}) => ruleId === 'import-type-guessed')
  expect(doubts('<[a.toml]')[0].reason).toContain(`Write \`[${advice}]\``)
  expect(doubts(`<[a.toml][${advice}]`)).toEqual([])
})

test.each([
  ['quarto', '{{< include parts/a.qmd >}}'],
  ['markdown-pp', '!INCLUDE "parts/a.qmd"'],
  ['mdx-include', '{! parts/a.qmd !}'],
  ['markdown-include', '#include "parts/a.md"'],
  ['mdtk', '@include(parts/a.md)']
] as const)('a build in %s finds its files on a network share', async (dialect, main) => {
  const files = {'main.md': main, 'parts/a.qmd': 'Text', 'parts/a.md': 'Text'}
  const options = {cwd: '\\\\server\\share\\book', input: 'main.md', cache: false} as const
  const {value, output, dependencies} = await render({...options, files, dialects: [dialect]})
  expect(value).toContain('<p>Text</p>')
  expect(output).toBe('//server/share/book/main.html')
  expect(dependencies.filter((path) => !path.startsWith('//server/share/book/'))).toEqual([])
})
