import {Cache, piecewiseParser, wholeParser} from '@snekdown/compiler'
import {Run} from '@snekdown/core'
import * as library from '@snekdown/dialect-registry'
import {chooseExtensions} from '@snekdown/remark/toolkit'
import fc from 'fast-check'
import {VFile} from 'vfile'
import {expect, test} from 'vitest'
import {runs} from '../../../../test/support/arbitraries.ts'
import {read, withWorks} from './support.ts'

const line = fc.constantFrom(
  ...['', '', '', '', '', 'a', 'a b', '  b', '    b', '> a', '# h', '===', '```', '% a'],
  ...['- a', '* a', '1. a', '1) a', '(1) a', 'a. a', 'i. a', '#. a', '(@) a', ': a', '~ a'],
  ...['::: a', ':::', '$$', '- $$', '\\begin{a}', '\\end{a}', '\\a', '<!--', '-->', '<div>'],
  ...['---', '...', 'k: v', '--- ---', '+---+', '| a |', '|-|', 'Table: a'],
  ...['[a]: /a', '[b]: /b {.c}', '[a] [b] [@a]', '[^n]: n', '[^n]']
)
const lines = fc.array(line, {maxLength: 12, size: 'max'}).map((list) => list.join('\n'))

const scrap = fc.constantFrom(
  ...['a', ' ', '\t', '\n', '\n\n', '\r\n', '😀', '$', '$$', '[', ']', '(', ')', '{', '}', '&'],
  ...['@knuth', '@fig-a', '{#fig-a}', '{.b}', '^', '~', '*', '`', '![', '|', '<!--', '-->', ';'],
  ...['![a](', '[a](', '\n)'],
  ...['\\', '\\emph', '\\begin{tabular}', '\\end{tabular}', '{{< ', ' >}}', '<div id="fig:a">']
)
const soup = fc.array(
  fc.oneof(
    scrap,
    line.map((typed) => `\n${typed}\n`)
  ),
  {maxLength: 24}
)

test('pieces parse as the whole does', {timeout: 0}, async () => {
  const options = {dialects: ['pandoc']}
  const extensions = chooseExtensions(options, library)
  const atEveryChance = piecewiseParser({
    extensions,
    syntax: options,
    cache: new Cache(undefined),
    pieceSize: {characters: 1, blocks: 1}
  })
  const whole = wholeParser(extensions, options)
  const parse = (parser, text) => {
    const run = new Run(new VFile(), {files: {}}, parser)
    const tree = run.parse({path: undefined, text})
    return JSON.parse(JSON.stringify(tree, (key, value) => (key === 'end' ? undefined : value)))
  }
  await fc.assert(
    fc.asyncProperty(lines, async (text) => {
      expect(parse(atEveryChance, text)).toEqual(parse(whole, text))
    }),
    runs(500)
  )
})

test('any text is read, and leaves no syntax node behind', {timeout: 0}, () => {
  const dialects = fc.constantFrom(['pandoc'], ['quarto'], ['pandoc', 'snekdown'])
  fc.assert(
    fc.property(soup, dialects, (scraps, chosen) => {
      expect(read(withWorks(scraps.join('')), {dialects: chosen}).leftovers).toEqual([])
    }),
    runs(400)
  )
})

// A search from each opener would take minutes, and so run into the test's limit.
test.each(['$a ', '[@a ', '{#a ', '^[a ', '\\a{', '{{< a ', '::: a\n'])(
  'thousands of unmatched %j',
  {timeout: 60_000},
  (opener) => {
    const {text} = read(`${opener.repeat(10_000)}end`, {dialects: ['quarto']})
    expect(text).toMatch(/end$/)
  }
)
