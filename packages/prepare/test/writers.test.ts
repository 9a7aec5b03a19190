import {render} from '@snekdown/build'
import {openCache} from '@snekdown/compiler/cache'
import {Problem, Run} from '@snekdown/core'
import {VFile} from 'vfile'
import {expect, test} from 'vitest'
import {project} from '../../../test/support/project.ts'
import {rules, runWriter} from '../src/index.ts'

const text = (value) => ({type: 'text', value})
const html = (value) => ({type: 'html', value})

function jobWith(...children) {
  const run = new Run(new VFile({path: 'main.md'}), {})
  run.tree.children = [{type: 'paragraph', children}]
  return {run, cache: openCache(false), output: '/out/main.txt', companions: new Map()}
}

test.each([
  [{}, ['strong']],
  [{html: true}, ['html', 'text', 'html']],
  [{html: true, hiding: true}, ['html', 'text', 'html', 'html', 'text', 'html']]
])('a writer that can hold %j gets %j', async (can, expected) => {
  const job = jobWith(
    html('<b>'),
    text('a'),
    html('</b>'),
    html('<i hidden>'),
    text('b'),
    html('</i>')
  )
  const write = async ({tree}) => tree.children[0].children.map(({type}) => type).join()
  const capabilities = {lowering: 'pandoc', ...can}
  expect(await runWriter(job, {capabilities, write})).toBe(expected.join())
})

test("a writer's files go beside the output, and its problem becomes a message", async () => {
  const job = jobWith(text('a'))
  async function write(document) {
    document.addFile('parts/a.txt', 'a')
    throw new Problem(rules['pdf-margins'], 'No room')
  }
  await runWriter(job, {capabilities: {lowering: 'pandoc'}, write})
  expect([...job.companions]).toEqual([['/out/parts/a.txt', 'a']])
  expect(job.run.file.messages).toMatchObject([{reason: 'No room', fatal: true}])
})

const plugin = () => (tree) => {
  const {position} = tree.children[1]
  const mark = {type: 'mark', children: [text('two')]}
  tree.children.push(
    {type: 'aside', children: [text('one '), mark]},
    {type: 'math', value: 'three'},
    {type: 'embed', position},
    {type: 'embed'}
  )
}

test.each([
  ['md', 'B\n\none two\n\nthree\n'],
  ['typst', 'B\n\none two\n\nthree\n'],
  ['pandoc', '{"t":"Para","c":[{"t":"Str","c":"three"}]}']
])("in %s, a plugin's node keeps its content, or is reported once", async (format, expected) => {
  const options = project({'main.md': 'A\n\nB'}).options({format, remarkPlugins: [plugin]})
  const {value, messages} = await render(options)
  expect(value).toContain(expected)
  expect(messages).toMatchObject([{ruleId: 'node-lost', line: 3}])
})
