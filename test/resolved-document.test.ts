import {compile, render} from '@snekdown/build'
import {eachNode} from '@snekdown/model'
import remarkSnekdown, {originOf} from '@snekdown/remark'
import remarkParse from 'remark-parse'
import remarkStringify from 'remark-stringify'
import {unified} from 'unified'
import {expect, test} from 'vitest'
import {project} from './support/project.ts'

const files = {
  'main.md':
    '# One\n\n[[toc]]\n\nSee [$fig][^knuth][page=3] on ~GPU.\n\n<[sub/part.md]\n\n[[bib]]\n',
  'sub/part.md': 'a\n\n## Two $$ x/y $$\n\n![A tide](data:,)[id=fig width=50%]\n',
  'Glossary.toml': '[GPU]\nlong = "graphics processor"\n',
  'Bibliography.toml': '\n[knuth]\ntitle = "TeX"\n'
}

function nodesOf(tree) {
  const nodes = []
  eachNode(tree, (node) => nodes.push(node))
  return nodes
}

const placeOf = ({file, position}) => `${file.replace(/.*project\//, '')}:${position.start.line}`

test('nodes keep their meaning, and know no HTML', async () => {
  const {ok, tree, metadata} = await compile(project(files).options())
  const nodes = nodesOf(tree)
  const first = (type) => nodes.find((node) => node.type === type)
  expect([ok, metadata.title]).toEqual([true, 'One'])
  expect(first('snekCite').works).toEqual([
    {key: 'knuth', locators: [{label: 'page', value: '3'}], author: true}
  ])
  expect(first('snekRef')).toMatchObject({target: 'fig', targetKind: 'figure', targetNumber: '1'})
  expect(first('snekFormula')).toMatchObject({
    value: 'x/y',
    notation: 'asciimath',
    mathml: {tagName: 'math'}
  })
  expect(first('snekFigure')).toMatchObject({id: 'fig', kind: 'figure', label: 'Figure 1'})
  expect(first('image').width).toBe('50%')
  expect(nodes.filter(({data}) => data?.hName || data?.hProperties)).toEqual([])
})

test('every node has an origin; a copy has that of what it copies', async () => {
  const nodes = nodesOf((await compile(project(files).options())).tree)
  expect(nodes.filter((node) => !originOf(node)?.file)).toEqual([])
  const formulas = nodes.filter(({type}) => type === 'snekFormula')
  expect(formulas.map(originOf).map(placeOf)).toEqual(['sub/part.md:3', 'sub/part.md:3'])
})

test('symbols have their definitions and uses', async () => {
  const {symbols} = await compile(project(files).options())
  const places = (name) => {
    const {type, definition, uses} = symbols.find((symbol) => symbol.name === name)
    return [type, placeOf(definition), ...uses.map(placeOf)]
  }
  expect(['fig', 'knuth', 'GPU'].map(places)).toEqual([
    ['target', 'sub/part.md:5', 'main.md:5'],
    ['work', 'Bibliography.toml:2', 'main.md:5'],
    ['term', 'Glossary.toml:1', 'main.md:5']
  ])
})

const formatter = (...later) =>
  unified().use(remarkParse).use(remarkSnekdown, {files}).use(later).use(remarkStringify)

test('a later plugin in a pipeline finds the file of a node', () => {
  const origins = []
  const note = () => (tree) => {
    for (const node of nodesOf(tree)) if (node.type === 'image') origins.push(originOf(node))
  }
  formatter(note).processSync({cwd: '/project', path: 'main.md', value: '<[sub/part.md]'})
  expect(origins.map(placeOf)).toEqual(['sub/part.md:5'])
})

test.each(['# A\n\n$$ x/y $$ x^2^\n\n[[toc]]\n', files['main.md']])(
  'remark-stringify writes what `-f md` does: %j',
  async (value) => {
    const options = {cwd: '/project', files, value, cache: false}
    const written = String(formatter().processSync({cwd: '/project', path: 'main.md', value}))
    expect(written).toContain('$`\\frac{x}{y}`$')
    expect(written).toBe((await render({...options, input: 'main.md', format: 'md'})).value)
  }
)

test('remark-stringify keeps front matter, and what a later plugin has added', () => {
  const add = () => (tree) => void tree.children.push({type: 'thematicBreak'})
  expect(String(formatter(add).processSync('---\na: b\n---\n\nx^2^'))).toBe(
    '---\na: b\n---\n\nx<sup>2</sup>\n\n---\n'
  )
})

test.each([
  ['<!-- <a id="gone"></a> -->', ['link-dead']],
  ['<script>"<a id=gone>"</script>', ['link-dead']],
  ['<a title="x id=gone y"></a>', ['link-dead']],
  ["<a title='>' id=g&#111;ne></a>", []]
])('ids in raw HTML are those that a browser sees: %s', async (html, expected) => {
  const {messages} = await render({value: `${html}\n\n[a](#gone)`, cache: false})
  expect(messages.map(({ruleId}) => ruleId)).toEqual(expected)
})

test('a fence opener in an HTML comment opens no fence for a dialect', async () => {
  const folder = project({'main.md': '<!--\n```\n-->\n\n!INCLUDE "a.md"\n', 'a.md': 'Included\n'})
  const {value} = await render(folder.options({dialects: ['markdown-pp'], format: 'md'}))
  expect(value).toContain('\nIncluded\n')
})
