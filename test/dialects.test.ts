import {spawnSync} from 'node:child_process'
import {existsSync, readdirSync, readFileSync, symlinkSync} from 'node:fs'
import {join} from 'node:path'
import {watch} from '@snekdown/build'
import {describe, expect, onTestFinished, test, vi} from 'vitest'
import {project, repository} from './support/project.ts'

describe('markdown.json', () => {
  const config = (more) =>
    JSON.stringify({build: 'README.md', files: ['src/a.md'], ...more}, null, 2)
  const files = {
    'markdown.json': config({tableOfContents: {heading: '# Index'}}),
    'src/a.md': '#include "src/b.md"\n',
    'src/b.md': '# B !heading'
  }
  const args = ['markdown.json', '--dialect', 'markdown-include']
  const expected = '# Index\n\n* [B](#b)\n\n\n# B\n'

  test('names the output, unless the command does', () => {
    const {run, read, path} = project(files)
    expect(run(['render', ...args, 'out.txt']).status).toBe(0)
    expect([read('out.txt'), existsSync(path('README.md'))]).toEqual([expected, false])
    run(['render', ...args])
    expect(read('README.md')).toBe(expected)
    run(['render', ...args, '-f', 'html'])
    expect(read('README.html')).toContain('<h1 id="b">')
  })

  test('is followed from another folder too', () => {
    const inner = Object.entries(files).map(([name, text]) => [`p/${name}`, text])
    const {run, read} = project({...Object.fromEntries(inner), 'README.md': 'Mine'})
    run(['render', 'p/markdown.json', ...args.slice(1)])
    expect([read('p/README.md'), read('README.md')]).toEqual([expected, 'Mine'])
  })

  test('can be checked against its output', () => {
    const {run, write} = project({...files, 'README.md': expected})
    expect(run(['check', ...args, '--against', 'README.md']).status).toBe(0)
    write('src/b.md', '# C !heading')
    expect(run(['check', ...args, '--against', 'README.md'])).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('README.md:3:4: error')
    })
  })

  test.each([
    [config({build: '../out.md'}), /^markdown.json:2:12: error.*outside-root/],
    [config({build: 'up/out.md'}), /^markdown.json:2:12: error.*outside-root/],
    [config({build: 'src/b.md'}), /output-is-input/],
    [config({files: ['gone.md']}), /^markdown.json:4:5: error.*file-missing/],
    [config({files: []}), /config-invalid/],
    ['{\n  "build": "a.md",\n}', /^markdown.json:3:1: error: This file is not JSON/],
    ['{\n  "build": a.md\n}', /^markdown.json:2:12: error: This file is not JSON/]
  ])('%s is refused', (text, message) => {
    const {run, path, read} = project({...files, 'markdown.json': text})
    symlinkSync('..', path('up'))
    expect(run(['render', ...args])).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(message)
    })
    expect([existsSync(path('../out.md')), read('src/b.md')]).toEqual([false, files['src/b.md']])
  })
})

test.each([
  [
    'conrefs',
    'a.md',
    '[a]{: #x} {:x}',
    ['out.md', '--set', 'supportsAttributes=true'],
    'out.md',
    '[a]{: #x} a'
  ],
  ['markdown-pp', 'a.mdpp', '!INCLUDE "*.md"\n', ['-f', 'md'], 'a.md', 'p\n'],
  [
    'readme-helper',
    'a.md',
    '<!-- #toc -->',
    ['out.md', '--set', 'HEADLINE=A b'],
    'out.md',
    '## A b\n'
  ],
  ['mdx-include', 'a.md', '{! p.md !}', ['out.md', '--set', 'recurs_local=null'], 'out.md', 'p']
])(
  '%s takes `--set`, and never reads its own output',
  (name, input, text, args, output, expected) => {
    const {run, read} = project({[input]: text, 'p.md': 'p'})
    for (const _time of [1, 2]) {
      expect(run(['render', input, ...args, '--dialect', name, '--strict']).status).toBe(0)
      expect(read(output)).toBe(expected)
    }
  }
)

const table = readFileSync(join(repository, 'docs/other-tools/switching.md'), 'utf8')
const commands = Array.from(table.matchAll(/^\|.*`snekdown (render [^`]+)`/gm), (match) => match[1])

test.each(commands)('the manual is right about `%s`', (command) => {
  const inputs = {IN: 'Oak', 'IN.md': 'Oak', 'IN.mdpp': 'Oak', 'docs/a.md': ''}
  const {run, read} = project({
    ...inputs,
    '_quarto.yml': 'project:\n  type: book\nbook:\n  chapters: [IN.md]\n',
    'defaults.yaml': 'input-file: IN.md',
    'markdown.json': '{"build": "OUT.md", "files": ["IN.md"]}'
  })
  expect(run(command.split(' '))).toMatchObject({status: 0})
  const [output] = /OUT\S*|book\.pdf|_book/.exec(command) ?? ['OUT.md']
  const text = read(output === '_book' ? '_book/index.html' : output)
  expect(text).toContain(output.endsWith('.pdf') ? '%PDF-' : 'Oak')
})

test('an anchor that holds character references is no dead end', () => {
  const {run} = project({'a.mdpp': '!TOC\n# A & "B"\n'})
  expect(run(['check', 'a.mdpp', '--dialect', 'markdown-pp', '--strict']).status).toBe(0)
})

test('no link or pattern leads out of the root', () => {
  const {run, path, write} = project({'a.md': '!INCLUDE "link.md"\n!INCLUDE "../*.md"\n'})
  write('../secret.md', '[hidden]{: #x}')
  symlinkSync('../secret.md', path('link.md'))
  const pp = run(['render', 'a.md', '--stdout', '-f', 'md', '--dialect', 'markdown-pp'])
  expect([pp.stdout, pp.stderr.match(/outside-root/g).length]).toEqual(['', 2])
  write('a.md', '{:x}')
  const conrefs = run(['render', 'a.md', '--stdout', '-f', 'md', '--dialect', 'conrefs'])
  expect([conrefs.stdout, conrefs.status]).toEqual(['', 1])
})

describe.each([
  ['mdtk', '@include(parts/b.md)', 'WORD', 'WORD'],
  ['readme-helper', '<!-- #include parts/b.md -->', 'WORD', '```md\nWORD\n```\n'],
  ['markdown-pp', '!INCLUDE "parts/*.md"', 'WORD', 'WORD\n'],
  ['markdown-include', '#include "parts/b.md"', 'WORD', 'WORD'],
  ['conrefs', '{:x}', '[WORD]{: #x}', 'WORD'],
  ['mdx-include', '{! parts/b.md !}', 'WORD', 'WORD']
])('%s', (name, text, part, flat) => {
  test('is built again when a file that it lacked appears, and when that changes', async () => {
    const {options, write, read} = project({'main.md': text, 'parts/a.md': ''})
    const onBuild = vi.fn()
    const watcher = await watch(
      options({output: 'out.md', dialects: [name], debounce: 20, onBuild})
    )
    onTestFinished(() => watcher.close())
    await vi.waitFor(() => expect(onBuild).toHaveBeenCalled(), 60_000)
    for (const word of ['new', 'newer']) {
      write('parts/b.md', part.replace('WORD', word))
      await vi.waitFor(() => expect(read('out.md')).toBe(flat.replace('WORD', word)), 60_000)
    }
  })

  test('can be checked against its output', () => {
    const {run, write} = project({'main.md': text, 'parts/b.md': part, 'out.md': flat})
    const check = () => run(['check', 'main.md', '--against', 'out.md', '--dialect', name])
    expect(check()).toMatchObject({status: 0, stderr: ''})
    write('parts/b.md', part.replace('WORD', 'new'))
    expect(check()).toMatchObject({status: 1, stderr: expect.stringContaining('output-stale')})
  })
})

describe('the built package', () => {
  const dist = join(repository, 'dist')
  const holders = readdirSync(dist, {recursive: true}).filter(
    (name) =>
      /\.c?js$/.test(name) && readFileSync(join(dist, name), 'utf8').includes('conref-unknown')
  )

  /** Runs Node, and tells whether it loaded a file that holds the dialects. */
  function observe(args, cwd, coverage) {
    const env = {...process.env, NODE_V8_COVERAGE: coverage}
    const {stdout, stderr} = spawnSync(process.execPath, args, {cwd, env, encoding: 'utf8'})
    const loaded = readdirSync(coverage).map((name) => readFileSync(join(coverage, name), 'utf8'))
    return [stdout || stderr, holders.some((name) => loaded.join().includes(`/${name}"`))]
  }

  const cases = [
    [[], '<p>{! a !}</p>\n', false],
    [['mdx-include'], '<p>b</p>\n', true]
  ]

  test.each(cases)(
    'the preset with %j works at once, and loads no more than it needs',
    (names, html, loads) => {
      const script = `
      import rehypeStringify from 'rehype-stringify'
      import remarkParse from 'remark-parse'
      import remarkRehype from 'remark-rehype'
      import remarkSnekdown from 'remark-snekdown'
      import {unified} from 'unified'
      const options = {dialects: ${JSON.stringify(names)}, files: {a: 'b'}}
      const processor = unified().use(remarkParse).use(remarkSnekdown, options)
      console.log(String(processor.use(remarkRehype).use(rehypeStringify).processSync('{! a !}')))`
      const args = ['--input-type=module', '-e', script]
      expect(observe(args, repository, project().path('coverage'))).toEqual([html, loads])
    }
  )

  test.each(cases)('the command with %j loads no more than it needs', (names, html, loads) => {
    const {folder, path} = project({'main.md': '{! a !}', a: 'b'})
    const flags = names.flatMap((name) => ['--dialect', name])
    const args = [
      join(dist, 'cli.cjs'),
      'render',
      'main.md',
      '--stdout',
      '--fragment',
      '--no-cache'
    ]
    expect(observe([...args, ...flags], folder, path('coverage'))).toEqual([html, loads])
  })
})
