import {afterEach, describe, expect, test, vi} from 'vitest'
import {revisable} from './support/revision.ts'

const chapter = `# One

It's "plain" prose, with *stress*.

Let $$x$$ be the first of two, and $$y$$ the second.[^n]

- An item of a list.

\`\`\`js
let a = 1
\`\`\`

See [nothing](#gone) at all.

[^n]: A note.
`
const files = {
  'Manifest.toml': '[features]\nsmart_punctuation = true',
  'main.md': '[[toc]]\n\n<[1.md]\n\nBetween them.\n\n<[2.md]\n',
  '1.md': chapter,
  '2.md': '# Two\n\nThe [last](#lost) words.[^m]\n\n[^m]: Another.\n'
}

const edit = async (old, text, more = {}) =>
  (await revisable({...files, ...more}))({'1.md': chapter.replace(old, () => text)})

afterEach(() => vi.useRealTimers())

test.each([
  ['a word', 'plain', 'very plain', '“very plain”'],
  ['a quote', 'prose,', `'prose' --`, '‘prose’ –'],
  ['emphasis', '*stress*', '`code` and **more**', '<code>code</code> and <strong>more'],
  ['words between formulas, before a footnote', 'first of', "writer's\nchoice of", 'writer’s'],
  ['a new paragraph', '*stress*.', '*stress*.\n\nA "new" one.', '<p>A “new” one.</p>'],
  ['an item', 'An item', 'One item', '<li>One item'],
  ['code', 'let a = 1', 'let a = 2\nlet b', '>2</span>']
])('%s is revised, and gives what a cold build does', async (_name, old, text, shown) => {
  const {revised, cold} = await edit(old, text)
  expect(revised?.value).toContain(shown)
  expect(revised).toEqual(cold)
})

test('a message below an edit moves with its line, and so does an import that led to one', async () => {
  const revise = await revisable(files)
  const {revised, cold} = await revise({
    '1.md': chapter.replace('plain', 'plain\nand\nlong'),
    'main.md': files['main.md'].replace('Between', 'In\nbetween')
  })
  expect(revised?.messages).toMatchObject([
    {file: '1.md', line: 15},
    {file: '2.md', importChain: ['main.md:8:1']}
  ])
  expect(revised).toEqual(cold)
})

describe('a whole build is needed', () => {
  test.each([
    ['a heading', '# One', '# First'],
    ['a formula', '$$x$$', '$$z$$'],
    ['a new citation', 'prose', 'prose[^k]'],
    ['the word beside a formula', '$$ be', '$$ is'],
    ['brackets, which can become a link', 'prose', '[prose]'],
    ['a paragraph that can be a caption', '*stress*.', '*stress*.\n\nTable: Sums'],
    ['a fence', '```js', '```ts'],
    ['the text of a link', 'nothing', 'naught'],
    ['a file that was saved unchanged', 'prose', 'prose']
  ])('for %s', async (_name, old, text) => {
    expect((await edit(old, text)).revised).toBeUndefined()
  })

  test.each(['<[1.md]', '<[1.md][type=code]', '<[1.md][lines=3]'])(
    'for a file that is also imported as %s',
    async (line) => {
      const main = `${files['main.md']}\n${line}\n`
      expect((await edit('plain', 'dull', {'main.md': main})).revised).toBeUndefined()
    }
  )

  test('for the words that tell whether a quote was cut', async () => {
    const revise = await revisable({'main.md': '[by=A]> One\n\n> Two'})
    expect((await revise({'main.md': '[by=A]> One\n\n> two'})).revised).toBeUndefined()
  })

  test('once the date that the document shows has passed', async () => {
    vi.useFakeTimers({toFake: ['Date'], now: new Date(2030, 0, 1, 12)})
    const revise = await revisable({...files, '2.md': '[[date]]'})
    const edited = {'1.md': chapter.replace('plain', 'dull')}
    expect((await revise(edited)).revised?.value).toContain('01.01.2030')
    vi.setSystemTime(new Date(2030, 0, 2, 12))
    expect((await revise(edited)).revised).toBeUndefined()
  })
})
