import {expect, test} from 'vitest'
import {editor} from './client.ts'

const chapter =
  '# One\r\n\r\n😀😀 See [$tide], [^knuth][page=2], ~GPUs and [it](#tide).\r\n\r\n## Sub\r\n'
const files = {
  'Manifest.toml': 'entry = "book.md"\n[style]\nnumber_headings = true\n',
  'book.md': '<[refs.bib]\n<[parts/one.md]\n<[parts/two.md]\n\n[[bib]]\n',
  'parts/one.md': chapter,
  'parts/two.md': '# Two\n\n![The tide](data:,)[id=tide]\n\nAgain [^knuth], [$tide] and [$two].\n',
  'refs.bib':
    '% knuth\n@book{knuth,\n author = {Knuth, Donald}, title = {The TeXbook}, year = 1984}\n',
  'Glossary.toml': '[GPU]\nlong = "graphics processor"\n'
}
const one = 'parts/one.md'

test('a wrong key is flagged at its place in unsaved text, and the quick fix corrects it', async () => {
  const {type, ask, after} = await editor(files)
  expect(await type(one)).toEqual([])
  const diagnostics = await type(one, chapter.replace('knuth', 'knth'))
  expect(diagnostics).toMatchObject([
    {code: 'citation-unknown', range: {start: {line: 2, character: 18}}}
  ])
  const [fix] = await ask('codeAction', one, '', {context: {diagnostics}})
  expect(after(fix.edit)).toEqual({[one]: chapter})
  expect(await type(one, chapter)).toEqual([])
})

test('messages and definitions keep their place while prose is typed above them', async () => {
  const {type, ask, show} = await editor(files)
  const typed = (prose) => `# One\r\n\r\n${prose}\r\n\r\n😀 and [^knth] [?here] [$here].\r\n`
  await type(one, typed('Some words.'))
  const diagnostics = await type(one, typed('Some more\r\nwords.\r\n\r\nAnd more.'))
  expect(diagnostics).toMatchObject([
    {code: 'citation-unknown', range: {start: {line: 7, character: 7}}}
  ])
  expect(show(await ask('definition', one, '[$he'))).toBe('parts/one.md:8 here')
})

test('the quick fix corrects the name of a file', async () => {
  const {type, ask, after} = await editor(files)
  const diagnostics = await type('book.md', files['book.md'].replace('one.md', 'on.md'))
  const [fix] = await ask('codeAction', 'book.md', '', {context: {diagnostics}})
  expect(after(fix.edit)).toEqual({'book.md': files['book.md']})
})

test('completion', async () => {
  const {type, ask} = await editor(files)
  const offered = async (typed) => {
    await type(one, `# One\n\n${typed}`)
    return (await ask('completion', one, `\n\n${typed}`)).map(({label}) => label)
  }
  expect(await offered('a [^kn')).toEqual(['knuth'])
  expect(await offered('a [$')).toEqual(['one', 'two', 'tide'])
  expect(await offered('a ~G')).toEqual(['GPU'])
  expect(await offered('[[')).toEqual(expect.arrayContaining(['toc', 'title']))
  expect(await offered('<[t')).toEqual(['two.md'])
  expect(await offered('<[../')).toEqual(expect.arrayContaining(['parts/', 'refs.bib']))
  expect(await offered('[[toc]][')).toEqual(expect.arrayContaining(['ordered', 'depth']))
  expect(await offered('![a](data:,)[id=a wi')).toContain('width')
  expect(await offered('me@')).toEqual([])
  expect(await offered('a [link')).toEqual([])
})

test('hover, definitions, references and the outline', async () => {
  const {type, ask, show} = await editor(files)
  await type(one)
  const hover = async (before) => (await ask('hover', one, before))?.contents.value
  expect(await hover('[$ti')).toBe('Figure 1: The tide')
  expect(await hover('[^kn')).toContain('The TeXbook')
  expect(await hover('~G')).toBe('graphics processor')
  expect(await hover('Se')).toBeUndefined()

  expect(show(await ask('definition', one, '[$ti'))).toBe('parts/two.md:3 tide')
  expect(show(await ask('definition', one, '[^kn'))).toBe('refs.bib:2 knuth')
  expect(show(await ask('definition', one, '~G'))).toBe('Glossary.toml:1 GPU')
  expect(show(await ask('definition', 'book.md', '<[parts/tw'))).toBe('parts/two.md:1 ')
  const uses = await ask('references', 'refs.bib', '{kn', {context: {includeDeclaration: false}})
  expect(uses.map(show)).toEqual(['parts/one.md:3 knuth', 'parts/two.md:5 knuth'])
  expect(await ask('documentSymbol', one)).toMatchObject([
    {name: '1 One', children: [{name: '1.1 Sub'}]}
  ])
})

test('renaming changes the definition and every use, and nothing else', async () => {
  const {ask, after} = await editor(files)
  expect(after(await ask('rename', one, '[$ti', {newName: 'ebb'}))).toEqual({
    [one]: chapter.replaceAll('tide', 'ebb'),
    'parts/two.md': '# Two\n\n![The tide](data:,)[id=ebb]\n\nAgain [^knuth], [$ebb] and [$two].\n'
  })
  expect(after(await ask('rename', one, '[^kn', {newName: 'tex'}))['refs.bib']).toMatch(
    /^% knuth\n@book\{tex,/
  )
  expect(after(await ask('rename', one, '~G', {newName: 'TPU'}))[one]).toContain('~TPUs')
  await expect(ask('rename', one, '[$ti', {newName: 'two'})).rejects.toThrow('in use already')
  await expect(ask('rename', one, '[$ti', {newName: 'a]b'})).rejects.toThrow('A name may hold')
  await expect(ask('rename', 'parts/two.md', '[$tw', {newName: 'b'})).rejects.toThrow(
    'an id of its own'
  )
})

test('a file that the book does not import is read by itself', async () => {
  const {type} = await editor(files)
  expect(await type('new.md', '[$tide]')).toMatchObject([{code: 'reference-unknown'}])
})

test('the preview has the unsaved text', async () => {
  const {type, ask} = await editor(files)
  await type('parts/two.md', `${files['parts/two.md']}\nUnsaved.\n`)
  expect(await ask('snekdown/preview', 'parts/two.md')).toEqual({
    html: expect.stringContaining('<p>Unsaved.</p>'),
    errors: [],
    start: 'two'
  })
})

test('the preview runs no program', async () => {
  const eps = '%!PS-Adobe-3.0 EPSF-3.0\n%%BoundingBox: 0 0 9 9\n0 0 9 9 rectfill\n'
  const {ask} = await editor({'book.md': '![Box](b.eps)\n', 'b.eps': eps})
  expect((await ask('snekdown/preview', 'book.md')).html).toContain('src="b.eps"')
})

test('half-typed text never ends the server', async () => {
  const {type, ask, logged} = await editor(files)
  const whole =
    '<[two.md][section="T"]\n$$$[tex id=a]\n\\frac{😀}{\n$$$\n[[begin:theorem]][id=x]\n[^knuth][page=1] §[red]~GPU'
  for (let length = 1; length <= whole.length; length++) {
    const text = whole.slice(0, length)
    await type(one, text)
    for (const method of ['completion', 'hover', 'definition']) await ask(method, one, text)
  }
  for (const name of ['Manifest.toml', 'refs.bib']) await type(name, files[name].slice(0, 17))
  expect(logged).toEqual([])
})

test.each([
  ['b{~~old~>new~~}{>>@Ann<<} c', {'Accept the change': 'bnew c', 'Reject the change': 'bold c'}],
  ['b{--\n\n--} c', {'Accept the change': 'b c', 'Reject the change': 'b\n\n c'}],
  [
    'b{++x++}{>>Why?<<}',
    {
      'Accept the change': 'bx{>>Why?<<}',
      'Reject the change': 'b{>>Why?<<}',
      'Remove the comment': 'b{++x++}'
    }
  ],
  ['b{==x==}{>>@Ann: Why?<<}', {'Remove the comment': 'bx'}]
])('the actions on %j', async (typed, expected) => {
  const {type, ask, after} = await editor(files)
  const before = '{++Not this.++}\n\n'
  await type(one, before + typed)
  const start = {line: 2, character: 2}
  const actions = await ask('codeAction', one, '', {
    range: {start, end: start},
    context: {diagnostics: []}
  })
  const results = actions.map(({title, edit}) => [title, after(edit)[one].replace(before, '')])
  expect(Object.fromEntries(results)).toEqual(expected)
})

test('names in notes and in HTML cells lead to their definitions, and are renamed', async () => {
  const text = '[id=a merge notes="See [$a]"]\n<table><tr><td>x [$a]</table>\n'
  const server = await editor({'main.md': text})
  await server.type('main.md')
  for (const before of ['See [$a', 'x [$a']) {
    expect(server.show(await server.ask('definition', 'main.md', before))).toBe('main.md:1 a')
  }
  const edit = await server.ask('rename', 'main.md', 'x [$a', {newName: 'b'})
  expect(server.after(edit)['main.md']).toBe(text.replace(/(?<=[=$])a/g, 'b'))
  const keys = await server.ask('completion', 'main.md', 'id=a m')
  expect(keys.map(({label}) => label)).toContain('merge')
})
