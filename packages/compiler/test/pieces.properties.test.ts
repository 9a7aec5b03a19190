import {readdirSync, writeFileSync} from 'node:fs'
import {join} from 'node:path'
import {render} from '@snekdown/build'
import {Run} from '@snekdown/core'
import {chooseExtensions} from '@snekdown/remark/toolkit'
import fc from 'fast-check'
import {VFile} from 'vfile'
import {expect, test} from 'vitest'
import {block, definitions, projectFiles, runs, soup} from '../../../test/support/arbitraries.ts'
import {html, pipeline} from '../../../test/support/pipeline.ts'
import {project} from '../../../test/support/project.ts'
import {Cache} from '../src/cache/cache.ts'
import {piecewiseParser} from '../src/parse/parser.ts'
import {split} from '../src/parse/split.ts'
import {wholeParser} from '../src/parse/whole.ts'

const extensions = chooseExtensions({})
const whole = wholeParser(extensions, {})
const atEveryChance = piecewiseParser({
  extensions,
  syntax: {},
  cache: new Cache(undefined),
  pieceSize: {characters: 1, blocks: 1}
})

/** Where a block ends may differ by blank lines. No output or message shows it. */
function parse(parser, text) {
  const run = new Run(new VFile(), {files: {}}, parser)
  const tree = run.parse({path: undefined, text})
  return JSON.parse(JSON.stringify(tree, (key, value) => (key === 'end' ? undefined : value)))
}

/** Lines that open, continue and close blocks, which is where a cut could go wrong. */
const line = fc.constantFrom(
  ...[
    '',
    '',
    '',
    '',
    'a',
    'a',
    '- a',
    '- a',
    '* a',
    '-',
    '1. a',
    '2) a',
    '  b',
    '  - b',
    '    b',
    '> a',
    '>'
  ],
  ...[
    '```',
    '  ```',
    '- ```',
    '> ```',
    '~~~',
    '````',
    '$$$',
    '  $$$',
    '<!--',
    '-->',
    '<pre>',
    '</pre>',
    '<div>'
  ],
  ...[
    '<?',
    '?>',
    '- <!--',
    '---',
    '- - -',
    '===',
    'k: v',
    '# h',
    '| a | b',
    '|-|-|',
    '|| a',
    '\uFEFFa',
    '\t'
  ],
  ...[
    '[a]: /a',
    '> [b]: /b',
    '[a] [B] [c\nd]',
    '[c d]: /c',
    '[^n]: n',
    '[^n] [^m]',
    '- [^m]: m',
    'a@b.cd',
    ':-'
  ]
)
const lines = fc
  .tuple(fc.array(line, {maxLength: 16, size: 'max'}), fc.constantFrom('\n', '\n', '\r\n', '\r'))
  .map(([list, ending]) => list.join(ending).replace(/^\uFEFF/, ''))
const mixed = fc.array(fc.oneof(block, soup), {maxLength: 6}).map((list) => list.join('\n\n'))

test('pieces parse as the whole does', {timeout: 0}, async () => {
  await fc.assert(
    fc.asyncProperty(fc.oneof({weight: 5, arbitrary: lines}, mixed), async (text) => {
      expect(parse(atEveryChance, text)).toEqual(parse(whole, text))
    }),
    runs(2000)
  )
})

test.each(['    b\n\n2) a', '\tb\n\n-\n'])('pieces of %j parse as the whole does', async (text) => {
  expect(parse(atEveryChance, text)).toEqual(parse(whole, text))
})

test('paragraphs that are rendered ahead give the HTML of a pipeline', {timeout: 0}, async () => {
  const scrap = fc.constantFrom(
    'a',
    'é',
    ' ',
    '*',
    '**',
    '_',
    '~~',
    '`',
    '&',
    '< ',
    '<b c="&">',
    '<!-- d -->',
    '"',
    ' \n ',
    '\t\r\n',
    '\n\n'
  )
  await fc.assert(
    fc.asyncProperty(fc.array(scrap, {maxLength: 30, size: 'max'}), async (scraps) => {
      const value = `a\n\nb\n\n${scraps.join('').replace(/^\s*(?=[`~])/gm, 'c')}`
      const built = await render({value, files: {}, fragment: true, cache: false})
      expect(built.value).toBe(`${html(value)}\n`)
    }),
    runs(300)
  )
})

test('a long list, and many quotes, are cut', () => {
  expect(split('- a\n'.repeat(640)).length).toBeGreaterThan(9)
  expect(split('> a\n\n'.repeat(640)).length).toBeGreaterThan(9)
  expect(split(`\`\`\`\n${'> a\n\n'.repeat(640)}\`\`\``)).toHaveLength(1)
})

test('cached and uncached builds give the same bytes and messages', () => {
  const chapter = (seed) =>
    fc
      .sample(block, {seed, numRuns: 500})
      .filter((text) => !text.includes('[[toc]]') && !text.includes('x.png'))
      .map((text) => `${text}\n\n${'Some more words in a line. '.repeat(8)}\n\n`)
      .join('') + definitions
  const main = `${chapter(1)}\n<[b.md]\n\n[[nope]]\n`
  const folder = project({...projectFiles, 'main.md': main, 'b.md': chapter(2) + chapter(3)})
  const env = {SOURCE_DATE_EPOCH: '0'}
  const build = (...flags) => {
    const {stdout, stderr, status} = folder.run(
      ['render', 'main.md', '--stdout', '--fragment', ...flags],
      {env}
    )
    return {stdout, stderr, status}
  }

  const expected = build('--no-cache')
  expect(expected).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('placeholder-unknown')
  })
  expect(build()).toEqual(expected)
  expect(build()).toEqual(expected)

  const entries = readdirSync(folder.cache)
  expect(entries.filter((name) => name.startsWith('piece-')).length).toBeGreaterThan(10)
  for (const [index, name] of entries.entries()) {
    writeFileSync(join(folder.cache, name), index % 2 ? '' : 'damaged'.repeat(20))
  }
  expect(build()).toEqual(expected)

  const file = pipeline().processSync({cwd: folder.folder, path: 'main.md', value: main})
  const words = (page) => page.replace(/<[^>]*>|\w+ \d+, \d{4}/g, '').trim()
  expect(words(String(file))).toBe(words(expected.stdout))
  expect(file.messages.filter(({name}) => !expected.stderr.includes(`${name}: `))).toEqual([])
})
