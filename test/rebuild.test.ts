import {collectReusable, MemoryCache, resolveEntry} from '@snekdown/compiler'
import {afterEach, describe, expect, test, vi} from 'vitest'
import {project} from './support/project.ts'
import {watching} from './support/rebuilds.ts'

const chapter = `# One

It opens the chapter.

It's "plain" prose, with *stress*.

Let $$x$$ be the first of two, and $$\\m$$ the second of them.[^n]

- An item of a list.

\`\`\`js
let a = 1
\`\`\`

| Head |
|------|
| Cell |

Here stands $$\\m + 1$$ alone.

See [nothing](#gone) at all.

[[begin:theorem]]
A claim, as [^k] has shown it.
[[end:theorem]]

[^n]: A note.
`
const files = {
  'Manifest.toml': '[features]\nsmart_punctuation = true\n[math]\nsyntax = "tex"',
  'Bibliography.toml': '[k]\ntitle = "K"\n[j]\ntitle = "J"',
  'main.md':
    '[[toc]]\n\nAbove $$\\def\\m{M}$$ them.\n\n<[1.md]\n\nBetween them.\n\n<[2.md]\n\n[[bib]]\n',
  '1.md': chapter,
  '2.md': '# Two\n\nThe [last](#lost) words.[^m]\n\nAnd $$\\m$$ more.\n\n[^m]: Another.\n'
}

const watch = (more = {}, options = {}) => watching(project(), {...files, ...more}, options)

async function edit(name, old, text, more = {}) {
  expect(files[name]).toContain(old)
  const result = await (await watch(more))({[name]: files[name].replace(old, () => text)})
  expect(result.rebuilt).toEqual(result.cold)
  return {way: result.way, page: result.rebuilt.value}
}

afterEach(() => vi.useRealTimers())

describe('an edit of plain content shows among reused blocks', () => {
  test.each([
    ['a word', 'plain', 'very plain', '“very plain”'],
    ['the first paragraph', 'opens', 'begins', 'It begins'],
    ['a quote', 'prose,', `'prose' --`, '‘prose’ –'],
    ['emphasis', '*stress*', '`code` and **more**', '<code>code</code> and <strong>more'],
    ['words before a footnote', 'first of', "writer's\nchoice of", 'writer’s'],
    ['a formula with a macro', '$$x$$', '$$\\m_7$$', '<mn>7</mn>'],
    ['a new paragraph', '*stress*.', '*stress*.\n\nA "new" one.', '<p>A “new” one.</p>'],
    ['a table that goes', '| Head |\n|------|\n| Cell |\n\n', '', '</pre>\n<p>Here'],
    ['a paragraph after a footnote mark', '[^n]\n\n-', '[^n]\n\nNew.\n\n-', '</p>\n<p>New.</p>'],
    [
      'a paragraph that is there already',
      '```js',
      'It opens the chapter.\n\n```js',
      'chapter.</p>\n<pre'
    ],
    ['a new item', 'a list.', 'a list.\n- Another.', '<li>Another.'],
    ['code', 'let a = 1', 'let a = 2\nlet b', '>2</span>'],
    ['a cell', 'Cell', 'A cell', '<td>A cell'],
    ['words in a theorem, near a citation', 'A claim', 'A bold claim', 'A bold claim']
  ])('for %s', async (_name, old, text, shown) => {
    expect(await edit('1.md', old, text)).toEqual({
      way: 'reused',
      page: expect.stringContaining(shown)
    })
  })

  test('a message below an edit moves with its line, and so does an import that led to one', async () => {
    const rebuild = await watch()
    await rebuild({'1.md': chapter.replace('plain', 'plain\nand\nlong')})
    const {way, rebuilt, cold} = await rebuild({
      'main.md': files['main.md'].replace('Between', 'In\nbetween')
    })
    expect(way).toBe('reused')
    expect(rebuilt.messages).toMatchObject([
      {file: '1.md', line: 23},
      {file: '2.md', importChain: ['main.md:10:1']}
    ])
    expect(rebuilt).toEqual(cold)
  })
})

describe('an edit of the outline shows among reused blocks', () => {
  test.each([
    ['a heading', '# One', '# First', 'id="first"'],
    ['a new citation', 'prose', 'prose[^j]', 'bib-j'],
    ['the word beside a citation', 'as [^k]', 'so [^k]', 'claim, so'],
    ['a formula with a label', 'alone.', 'alone.\n\n$$$\ny \\label{e}\n$$$', 'id="e"'],
    ['a footnote', 'A note', 'One note', 'One note'],
    ['brackets, which can become a link', 'prose', '[prose]', '[prose]'],
    ['the text of a link', 'nothing', 'naught', 'naught'],
    ['a file that was saved unchanged', 'prose', 'prose', 'prose']
  ])('for %s', async (_name, old, text, shown) => {
    expect(await edit('1.md', old, text)).toEqual({
      way: 'reused',
      page: expect.stringContaining(shown)
    })
  })

  test('also for the next edit, after one that had an error', async () => {
    const rebuild = await watch()
    const broken = await rebuild({'1.md': `${chapter}\n<[gone.md]\n`})
    expect(broken).toMatchObject({way: 'reused', rebuilt: broken.cold})
    expect(broken.rebuilt.value).toBeUndefined()
    const mended = await rebuild({'1.md': chapter.replace('# One', '# First')})
    expect(mended).toMatchObject({way: 'reused', rebuilt: mended.cold})
  })

  test('for the words that tell whether a quote was cut', async () => {
    const rebuild = await watch({'main.md': 'A\n\nB\n\nC\n\n[by=A]> One\n\n> Two'})
    const {way, rebuilt} = await rebuild({'main.md': 'A\n\nB\n\nC\n\n[by=A]> One\n\n> two'})
    expect(way).toBe('reused')
    expect(rebuilt.messages).toMatchObject([{ruleId: 'prettier-damage'}])
  })

  test('once the date that the document shows has passed', async () => {
    vi.useFakeTimers({toFake: ['Date'], now: new Date(2030, 0, 1, 12)})
    const rebuild = await watch({'2.md': '[[date]]'})
    expect((await rebuild({'1.md': chapter.replace('plain', 'dull')})).way).toBe('reused')
    vi.setSystemTime(new Date(2030, 0, 2, 12))
    const {way, rebuilt} = await rebuild({'1.md': chapter})
    expect(way).toBe('reused')
    expect(rebuilt.value).toContain('02.01.2030')
  })
})

describe('the whole book is resolved', () => {
  test.each([
    ['a setting', 'Manifest.toml', 'true', 'false'],
    ['a second import of a file', 'main.md', 'Between them.', '<[1.md]'],
    ['a block around reused ones', 'main.md', '<[1.md]', '[[begin:note]]\n<[1.md]\n[[end:note]]']
  ])('for %s', async (_name, name, old, text) => {
    expect(await edit(name, old, text)).toEqual({way: 'whole', page: expect.any(String)})
  })
})

test.each(['<[1.md]', '<[1.md][type=code]', '<[1.md][lines=5]'])(
  'an edit shows in both places if its file is also imported as %s',
  async (line) => {
    const {page} = await edit('1.md', 'prose', 'verse', {
      'main.md': `${files['main.md']}\n${line}\n`
    })
    expect(page.match(/verse, with/g)).toHaveLength(2)
  }
)

test('a block is not reused while one that was typed alike is hidden', async () => {
  const text = 'A\n\nB\n\nSame\n\nC\n\n::: hidden\nD\n\nSame\n\nE\n:::\n'
  const rebuild = await watching(project(), {'a.qmd': text}, {input: 'a.qmd'})
  const {way, rebuilt, cold} = await rebuild({'a.qmd': `${text}\n# New\n`})
  expect({way, rebuilt}).toEqual({way: 'reused', rebuilt: cold})
})

test('an edit shows in each place where a template puts it', async () => {
  const main = (word) =>
    `<[t.md][type=template]\n\n[[begin:t]]\nA\n\nB\n\nSay ${word} twice.\n\nC\n\nD\n[[end:t]]\n`
  const rebuild = await watch({'main.md': main('this'), 't.md': '[[content]]\n\n[[content]]\n'})
  const {rebuilt} = await rebuild({'main.md': main('that')})
  expect(rebuilt.value.match(/Say that twice/g)).toHaveLength(2)
})

describe('a formula follows the macros before it', () => {
  const text = (...blocks) => ['A $$x$$.', ...blocks, 'Z'].join('\n\nB\n\n')
  const [use, one, two] = ['Take $$\\pi$$.', '$$\\def\\pi{1}$$', '$$\\def\\pi{2}$$']

  test.each([
    ['a first one', [use], [one, use], '<mn>1'],
    ['one that is edited', [one, use], [two, use], '<mn>2'],
    ['one that moves above it', [use, one], [one, use], '<mn>1'],
    ['one that goes', [one, use], [use], 'π']
  ])('after %s', async (_name, before, after, shown) => {
    const rebuild = await watch({'main.md': text(...before)})
    const {rebuilt, cold} = await rebuild({'main.md': text(...after)})
    expect(rebuilt).toEqual(cold)
    expect(rebuilt.value).toContain(shown)
  })
})

describe('an extension that numbers each TODO', () => {
  const before = 'A\n\nB\n\nFirst TODO.\n\nC\n\nD\n\nE\n'
  const after = before.replace('D\n', 'Second TODO.\n')
  const isLocal = (node) => node.type !== 'text' || !node.value.includes('TODO')
  const todos = (reuse) => ({
    name: 'todos',
    reuse,
    transform() {
      let count = 0
      const text = (node) => {
        node.value = node.value.replaceAll('TODO', () => `TODO ${++count}`)
      }
      return {number: {text}}
    }
  })

  test.each([
    ['nothing', undefined, 'whole'],
    ['the nodes that it has to see', {isLocal}, 'reused']
  ])('gives 1, 2 under watch if it declares %s', async (_name, reuse, expected) => {
    const rebuild = await watch({'main.md': before}, {extensions: [todos(reuse)]})
    const {way, rebuilt, cold} = await rebuild({'main.md': after})
    expect({way, rebuilt}).toEqual({way: expected, rebuilt: cold})
    expect(rebuilt.value.match(/TODO \d/g)).toEqual(['TODO 1', 'TODO 2'])
  })

  test('gives 1, 2 as a built-in one that declares nothing', async () => {
    const setup = {extensions: [todos()], syntax: {}, cache: new MemoryCache()}
    const compile = (value, reusable) =>
      resolveEntry({input: 'main.md', value, files: {}}, {...setup, reusable})
    const {tree} = await compile(after, collectReusable(await compile(before)).reusable)
    expect(JSON.stringify(tree).match(/TODO \d/g)).toEqual(['TODO 1', 'TODO 2'])
  })

  test('has all blocks resolved again when its context changes', async () => {
    let context = 'one'
    const rebuild = await watch({}, {extensions: [todos({isLocal, context: () => context})]})
    expect((await rebuild({})).way).toBe('reused')
    context = 'two'
    expect((await rebuild({})).way).toBe('whole')
  })
})

test('blocks that were reused stay in an HTML table that gets an id', async () => {
  const table =
    '# Two\n\nFirst.\n\n<table><tr><td>\n\nOne.\n\nTwo.\n\nThree.\n\n</td></tr></table>\n'
  const change = await watch({'2.md': table})
  const {rebuilt, cold} = await change({'2.md': table.replace('<table', '<table id="t"')})
  expect(rebuilt).toEqual(cold)
  expect(rebuilt.value).toMatch(/Table 1.*<td>.*One\..*Two\..*Three\..*<\/td>/s)
})
