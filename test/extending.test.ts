import {readFileSync} from 'node:fs'
import {join} from 'node:path'
import {render} from '@snekdown/build'
import {eachNode} from '@snekdown/model'
import {defineExtension} from '@snekdown/remark/extension'
import {fromMarkdown} from 'mdast-util-from-markdown'
import {toMarkdown} from 'mdast-util-to-markdown'
import remarkDirective from 'remark-directive'
import remarkMath from 'remark-math'
import {describe, expect, test} from 'vitest'
import {convert} from './support/pipeline.ts'
import {project, repository} from './support/project.ts'

const read = (name) => readFileSync(join(repository, 'examples/extension', name), 'utf8')

function puzzles(more = {}) {
  const names = ['package.json', 'puzzle.js', 'main.md', 'more.md']
  const folder = project({...Object.fromEntries(names.map((name) => [name, read(name)])), ...more})
  folder.install()
  const show = (...flags) =>
    folder.run(['render', 'main.md', '--stdout', '--fragment', '--plugin', 'puzzle.js', ...flags])
  return {folder, show}
}

describe('the example extension', () => {
  test('is under 60 lines, and is the one in the manual', () => {
    expect(read('puzzle.js').split('\n').length).toBeLessThan(60)
    expect(readFileSync(join(repository, 'docs/programs/extending.md'), 'utf8')).toContain(
      read('puzzle.js')
    )
  })

  test('is numbered and referred to across files, under the command', () => {
    const {stdout, stderr} = puzzles().show()
    expect(stderr).toBe('')
    expect(stdout).toContain('<a href="#ropes" class="snek-ref">Puzzle 2</a>')
    expect(stdout).toContain('<blockquote id="ropes">\n<p><strong>Puzzle 2</strong></p>')
    expect(stdout).toContain('Hint: A rope')
  })

  test('reaches the Markdown writer through standard nodes', () => {
    expect(puzzles().show('-f', 'md').stdout).toContain('<a id="river"></a>\n\n> **Puzzle 1**')
  })

  test('has its settings, labels and rules', () => {
    const manifest = '[puzzles]\nshow_hints = false\nshow_hnts = 1\n[labels]\npuzzle = "Riddle"\n'
    const empty = `${read('more.md')}\n[[begin:puzzle]]\n[[end:puzzle]]\n`
    const {stdout, stderr} = puzzles({'Manifest.toml': manifest, 'more.md': empty}).show()
    expect(stdout).toContain('Riddle 3')
    expect(stdout).not.toContain('Hint')
    expect(stderr).toMatch(/Manifest.toml:3:1: .*Did you mean `show_hints`/)
    expect(stderr).toMatch(/more.md:5:1: warning: .*\(puzzle-empty\)/)
  })

  test('is not loaded by a manifest', () => {
    const {folder} = puzzles({
      'Manifest.toml': 'plugin = "puzzle.js"\nextensions = ["puzzle.js"]\n'
    })
    const {stdout} = folder.run(['render', 'main.md', '--stdout'])
    expect(stdout).toContain('[[begin:puzzle]]')
  })
})

test('a writer of its own wins over `toStandard`, for that writer alone', async () => {
  const says = (value) => ({thematicBreak: () => [{type: 'code', value}]})
  const extensions = [
    defineExtension({name: 'rules', toStandard: says('all'), writers: {html: says('web')}})
  ]
  const shown = async (format) =>
    (await render({value: '***', extensions, format, fragment: true, cache: false})).value
  expect([await shown('html'), await shown('md')]).toEqual([
    '<pre><code>web\n</code></pre>\n',
    '```\nall\n```\n'
  ])
})

test('a mistake in an extension is named', () => {
  expect(() => defineExtension({name: 'a', kinds: {'My Kind': {label: 'A'}}})).toThrow(
    '`My Kind` is not a kind'
  )
  const extensions = [defineExtension({name: 'a', transform: () => ({resolv: {}})})]
  expect(() => convert('a', {extensions})).toThrow('Did you mean `resolve`?')
})

describe('plugins in a build', () => {
  const files = {'main.md': '# A\n\n<[part.md]\n', 'part.md': 'one\n\ntwo\n\nthree\n\n  *four*\n'}
  const finding = (test) => `() => function check(node, file) {
    if (${test}) file.message('Too loud', node, 'style:loud')
    for (const child of node.children ?? []) check(child, file)
  }`

  test.each([
    ['a remark plugin', finding("node.type === 'emphasis'")],
    ['a rehype plugin', `{rehypePlugins: [${finding("node.tagName === 'em'")}]}`]
  ])('the message of %s names the imported file', (_, exported) => {
    const folder = project({...files, 'loud.mjs': `export default ${exported}`})
    const {stderr, status} = folder.run(['render', 'main.md', '--plugin', 'loud.mjs'])
    expect(stderr).toMatch(
      /^part.md:7:3: warning: Too loud \(loud\)\n {2}7 \| {3}\*four\*\n.*\n {2}imported from main.md:3:1/
    )
    expect(status).toBe(0)
  })

  test('`originOf` works in a plugin of the command', () => {
    const code = `import {originOf} from 'remark-snekdown'
export default () => (tree) => console.log(originOf(tree.children[1]).file)`
    const folder = project({...files, 'p.mjs': code})
    folder.install()
    expect(folder.run(['render', 'main.md', '--plugin', 'p.mjs']).stdout.trim()).toBe(
      folder.path('part.md')
    )
  })

  test('`file.fail` fails the build', async () => {
    const remarkPlugins = [() => (tree, file) => file.fail('No', tree.children.at(-1))]
    const {ok, messages} = await render(project(files).options({remarkPlugins}))
    expect([ok, messages.map(({name}) => name)]).toEqual([false, ['part.md:7:3']])
  })

  test('their syntax counts in imported files, and `$$` stays with remark-math', async () => {
    const folder = project({...files, 'part.md': ':::note\n$$a$$\n:::\n'})
    const types = []
    const remarkPlugins = [
      remarkDirective,
      remarkMath,
      () => (tree) => eachNode(tree, ({type}) => types.push(type))
    ]
    await render(folder.options({remarkPlugins}))
    expect(types).toEqual(expect.arrayContaining(['containerDirective', 'inlineMath']))
  })

  test.each([
    [undefined, 'Cannot find the plugin'],
    ['export default (', 'Cannot load the plugin'],
    ['export default {plugins: []}', 'must be an extension, a remark plugin'],
    ['export const a = 1', 'must be an extension, a remark plugin']
  ])('%s is a usage error', (code, reason) => {
    const folder = project({...files, ...(code && {'p.mjs': code})})
    const {stderr, status} = folder.run(['render', 'main.md', '--plugin', 'p.mjs'])
    expect([status, stderr]).toEqual([2, expect.stringContaining(reason)])
  })
})

test.each([
  ['arrows', 'a --> b', 'snekArrow'],
  ['bibliography', 'a[^b][page=1]', 'snekCitation'],
  ['blocks', '|| a', 'snekCenter'],
  ['colors', '§[red]a§[]', 'snekSpan'],
  ['crossref', '[$a]', 'snekReference'],
  ['glossary', '~HTML', 'snekTerm'],
  ['images', '![a](b)[width=1]', 'image'],
  ['imports', '<[a.md][optional]', 'snekImport'],
  ['inline', 'x^2^', 'snekSuperscript'],
  ['math', '$$ a $$', 'snekInlineMath'],
  ['metadata', '#[id=a] B', 'heading'],
  ['placeholders', '[[toc]][depth=1]', 'snekPlaceholder'],
  ['templates', '[[begin:a]]', 'snekTemplateMarker']
])('the layers of %s read and write without unified', async (name, typed, type) => {
  const layers = await import(join(repository, `dist/${name}.js`))
  const tree = fromMarkdown(typed, {
    extensions: [layers[name]()],
    mdastExtensions: [layers[`${name}FromMarkdown`]()]
  })
  const types = []
  eachNode(tree, (node) => types.push(node.type))
  expect(types).toContain(type)
  expect(toMarkdown(tree, {extensions: [layers[`${name}ToMarkdown`]()]})).toBe(`${typed}\n`)
})

test("a plugin of the command reads the parts of its file's path", () => {
  const plugin = 'export default () => (tree, file) => console.log(file.stem, file.extname)'
  const folder = project({'main.md': 'A', 'p.mjs': plugin})
  expect(folder.run(['render', 'main.md', '--plugin', 'p.mjs']).stdout).toBe('main .md\n')
})
