import {readdirSync, readFileSync} from 'node:fs'
import {join} from 'node:path'
import remarkStringify from 'remark-stringify'
import {expect, test} from 'vitest'
import {formatter, withoutPositions} from './support/pipeline.ts'
import {repository} from './support/project.ts'

const report = join(repository, 'examples/report')
const chapters = readdirSync(report, {recursive: true}).filter((name) => name.endsWith('.md'))

function expectStable(source) {
  const expected = withoutPositions(formatter.parse(source))
  const written = String(formatter.processSync(source))
  expect(withoutPositions(formatter.parse(written))).toEqual(expected)
}

test.each(chapters)('%s of the report', (name) => {
  expectStable(readFileSync(join(report, name), 'utf8'))
})

test.each([
  '<[a.md][lines="1-2"]',
  '#[id=a] || B',
  '[a=1]> b',
  '_a_ *b* ^c^ :snake: --> ~T [[d]][e=1] [^f] [?g] [x] §[red]h§[] $$ i $$',
  '![A *b* [^c]](d.png)[invert]',
  '|| a\n|| b',
  '$$$\na\n$$$',
  '[k]:[type=misc]'
])('%j is written back as it was', (source) => {
  expect(String(formatter.processSync(source))).toBe(`${source}\n`)
})

test.each([
  '\\|| a',
  '\\| a | b',
  '# \\|| a',
  '\\$$$\na',
  'a \\!(b)',
  'a\\^b\\^',
  '!(a)\\[invert]',
  '\\[a=1]> b',
  '_a_*b*',
  '*_a_*',
  '§[red]a *b §[blue]c* d'
])('%j keeps its meaning', expectStable)

test.each(['#[id=a] _B_', '![A](a.png)[width=4cm] _b_', '> [!NOTE]\n> A'])(
  'the block %j is written as typed without its root',
  (typed) => {
    const [block] = formatter.parse(typed).children
    expect(formatter.stringify(block)).toBe(`${typed}\n`)
  }
)

test.each(['![A](a.png)[width=4cm]', '*a _b_*', '[![A](a.png)[invert]](b)'])(
  'the span %j is written as typed without its paragraph',
  (typed) => {
    const [span] = formatter.parse(typed).children[0].children
    expect(formatter.stringify(span)).toBe(`${typed}\n`)
  }
)

const handlers = {image: ({url}) => `<img src="${url}">`, emphasis: () => '<i>b</i>'}

test('the handlers that a user gives to remark-stringify have the last word', () => {
  const typed = '![A](a.png)[invert] *b* _c_'
  const expected = '<img src="a.png"> <i>b</i> _c_\n'
  expect(String(formatter().use(remarkStringify, {handlers}).processSync(typed))).toBe(expected)
  expect(String(formatter().data('settings', {handlers}).processSync(typed))).toBe(expected)
})

test('what another plugin writes for an image stays whole', () => {
  const processor = formatter().data('toMarkdownExtensions', [{handlers}])
  expect(String(processor.processSync('![A](a.png)'))).toBe('<img src="a.png">\n')
})
