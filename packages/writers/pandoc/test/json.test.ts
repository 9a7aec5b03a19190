import {spawnSync} from 'node:child_process'
import {expect, test} from 'vitest'
import {built, fixture, pandoc, pandocTest, svg} from './support.ts'

const files = {'dot.svg': svg, 'works.bib': fixture('works.bib')}

async function treeOf(source, options = {}) {
  const {text, messages} = await built('main.json', source, files, options)
  expect(messages).toEqual([])
  const found = []
  const tree = JSON.parse(text, (_, value) => {
    if (value?.t) found.push(value)
    return value
  })
  return {...tree, text, all: (type) => found.filter(({t}) => t === type)}
}

test('text is words and spaces, in the version of Pandoc 3', async () => {
  const tree = await treeOf('a *b*\nc\u00A0d')
  expect(tree['pandoc-api-version']).toEqual([1, 23])
  expect(tree.blocks).toEqual([
    {
      t: 'Para',
      c: [
        {t: 'Str', c: 'a'},
        {t: 'Space'},
        {t: 'Emph', c: [{t: 'Str', c: 'b'}]},
        {t: 'SoftBreak'},
        {t: 'Str', c: 'c\u00A0d'}
      ]
    }
  ])
})

test('a book has Pandoc’s own figures, tables, math, notes and citations', async () => {
  const {all, meta} = await treeOf(fixture('book.md'))
  const idsOf = (type) => all(type).map(({c}) => c[0][0])
  expect(idsOf('Figure')).toEqual(['sketch', 'high', 'low', 'pair'])
  expect(idsOf('Table')).toEqual(['', 'heights', 'late'])
  expect(all('Math').map(({c}) => c[1])).toEqual([expect.stringMatching(/\\frac.*\(1\.1\)/s)])
  expect(all('Note')).toHaveLength(1)
  expect(all('Cite').map(({c: [[work]]}) => [work.citationId, work.citationMode.t])).toEqual([
    ['knuth', 'AuthorInText'],
    ['lamport', 'NormalCitation']
  ])
  expect(meta.author.c).toHaveLength(2)
})

test('notes that cite each other end', async () => {
  const {all, text} = await treeOf('a[^1]\n\n[^1]: one[^2]\n[^2]: two[^1]')
  expect(all('Note')).toHaveLength(1)
  expect(text).toContain('"two"')
})

test('the nodes of other plugins keep their content', async () => {
  const text = (value) => ({type: 'text', value})
  const plugin = () => (tree) => {
    tree.children.push(
      {type: 'box', children: [{type: 'paragraph', children: [{type: 'tag', value: 'one'}]}]},
      {type: 'line', children: [text('two')]}
    )
  }
  const {blocks} = await treeOf('', {remarkPlugins: [plugin]})
  expect(blocks).toEqual(['one', 'two'].map((c) => ({t: 'Para', c: [{t: 'Str', c}]})))
})

pandocTest('the program reads it', async () => {
  const version = /\d/.exec(spawnSync(pandoc, ['--version']).stdout)[0]
  const {text} = await treeOf(fixture('book.md'), {settings: {pandoc: {version: Number(version)}}})
  const {stdout} = spawnSync(pandoc, ['-f', 'json', '--wrap=none'], {input: text, encoding: 'utf8'})
  expect(stdout).toMatch(/<figcaption.*Figure 1:.*A sketch/)
  expect(stdout).toContain('<a href="#law">Theorem 1.1</a>')
})

test("`custom-style` keeps the name under which Pandoc's writers know it", async () => {
  const {text} = await built('main.json', '[a]{custom-style=Key}', {}, {dialects: ['pandoc']})
  expect(text).toContain('[["custom-style","Key"]]')
})
