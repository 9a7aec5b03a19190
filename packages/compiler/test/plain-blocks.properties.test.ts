import {defaultLimits, extendGrammar} from '@snekdown/core'
import {chooseExtensions, importDialects} from '@snekdown/remark/toolkit'
import fc from 'fast-check'
import {fromMarkdown} from 'mdast-util-from-markdown'
import {expect, test} from 'vitest'
import {runs} from '../../../test/support/arbitraries.ts'
import {unpack} from '../src/parse/pack.ts'
import {pieceParser} from '../src/parse/piece.ts'
import {shorten} from '../src/parse/plain/shorten.ts'
import {plainSyntax} from '../src/parse/plain/syntax.ts'

const library = await importDialects()
const shortened = (text, options = {}) =>
  shorten(text, plainSyntax(chooseExtensions(options, library)))[0]

const plain = [
  'a',
  'Some words',
  'é 注意',
  '`x_[y]*`',
  '`x\ny`',
  '_b c_',
  '_b/c.d_',
  'j-$k$',
  '*d-e*',
  '(1)',
  'f,',
  'g:',
  '“h”',
  'i!',
  '5',
  '"q"',
  '$x_i^*$',
  '$\\hat{a} < [b]$'
]
const other = [
  '_',
  '!(a)',
  '!',
  '-',
  '`\nb`',
  '`a\nb. c`',
  '_www.a.bc_',
  '*',
  '`',
  '` a`',
  '--',
  '-->',
  ':x:',
  'www.a.bc',
  'a@b.cd',
  '$',
  '$ a$',
  '$\\text{a$',
  '$a\\$',
  '12.',
  '3)',
  '|',
  '\t',
  '&amp;'
]
const words = fc
  .array(
    fc.tuple(
      fc.oneof({weight: 15, arbitrary: fc.constantFrom(...plain)}, fc.constantFrom(...other)),
      fc.constantFrom(' ', ' ', ' ', '', '\n')
    ),
    {minLength: 1, maxLength: 5}
  )
  .map((list) => list.flat().slice(0, -1).join(''))
const headings = fc
  .tuple(
    fc.constantFrom('# ', '### ', '####### ', '#', '#  '),
    words,
    fc.constantFrom('', '', ' #')
  )
  .map((parts) => parts.join(''))
const structure = fc.constantFrom(
  ...[
    '```',
    '```',
    '```js',
    '````',
    '  ```',
    '~~~',
    '```js\na\n\nb\n```',
    '```\n\n```',
    '``` {.c}',
    '```\n```',
    '```c++,x\n\t$$\n-->\n\\end{a}\n:::\n ``\n```',
    '```a\n ```\n```'
  ],
  ...['$$$', '$$', '<!--', '-->', '<pre>', '<div>', '\\begin{a}', '\\end{a}', '::: a', ':::'],
  ...['---', '--- ---', '===', '...', 'k: v', '# h', '| a | b', '|-|-|', '+-+', '|| a', '\ta\tb'],
  ...[
    '- a',
    '1. a',
    'a. b',
    'iv) c',
    '  b',
    '    b',
    '> a',
    ': d',
    'Table: t',
    '[^n]: n',
    '[a]: /a'
  ],
  ...[
    '[[define:t]]',
    '[[end]]',
    '[[begin:note]]',
    '[[end:note]]',
    '[caption="c"]',
    '§[red]',
    '<[a.md]'
  ]
)
const texts = fc
  .tuple(
    fc.array(
      fc.tuple(
        fc.oneof(words, headings, structure),
        fc.constantFrom('\n\n', '\n\n', '\n\n\n', '\n', '\n \n')
      ),
      {minLength: 1, maxLength: 8}
    ),
    fc.boolean(),
    fc.constantFrom('\n', '\r\n')
  )
  .map(([list, ends, ending]) =>
    list
      .flat()
      .slice(0, ends ? undefined : -1)
      .join('')
      .replaceAll('\n', ending)
  )

test.each([
  {},
  {inline: {underline: false}},
  {dialects: ['quarto']},
  {dialects: ['pandoc', 'snekdown']}
])('leaving out plain blocks changes no node and no position, with %j', {timeout: 0}, (options) => {
  const extensions = chooseExtensions(options, library)
  // Otherwise an extension has to declare `reuse.prose`, or every build is slower.
  expect(plainSyntax(extensions)).toBeDefined()
  const parse = pieceParser(extensions, options)
  const grammar = {extensions: [], mdastExtensions: []}
  extendGrammar(grammar, extensions, defaultLimits)

  fc.assert(
    fc.property(texts, (text) => {
      const tree = unpack(parse({text, labels: []}).packed, {text, line: 0, offset: 0})
      expect(tree).toEqual(JSON.parse(JSON.stringify(fromMarkdown(text, grammar))))
    }),
    runs(500)
  )
})

test('the blocks in a cell of a grid table keep their lines', () => {
  const text = 'One.\n\nTwo.\n\n+------+\n| *a*  |\n|      |\n| *b*  |\n+------+\n'
  const options = {dialects: ['pandoc']}
  const {packed} = pieceParser(chooseExtensions(options, library), options)({text, labels: []})
  const [cell] = unpack(packed, {text, line: 0, offset: 0}).children[2].children[0].children
  expect(cell.children[0].children.map(({position}) => position.start.line)).toEqual([6, 8])
})

test('a formula is plain only where the grammar has such formulas', () => {
  const text = 'Let $x_i$ be.\n\nIt is $5 or $6.\n'
  expect(shortened(text, {dialects: ['quarto']})).toBe('a\n\nIt is $5 or $6.\n')
  expect(shortened(text)).toBe(text)
})

test('plain blocks and fenced code are left out, and nothing else', () => {
  const text = 'One `a`.\n\nTwo _b_\nlines.\n\n## Three\n\n```js\nlet a\n```\n\n'
  const rest = 'A [link].\n\n# A [link]\n\n- item\n\n```js x\n'
  expect(shortened(`${text}${rest}let b\n\`\`\`\n`)).toBe(`a\n\n${rest}\`\`\`\n`)
})

test('syntax that starts in prose is parsed, unless its extension declares that it cannot', () => {
  const seen = (reuse) => {
    let tries = 0
    const tokenize = (_effects, _ok, nok) => {
      tries++
      return nok
    }
    const percent = {name: 'percent', syntax: {text: {37: {tokenize}}}, reuse}
    pieceParser([percent], {})({text: 'It is 5% more.\n', labels: []})
    return tries
  }
  expect([undefined, {}, {prose: {except: /\d%/}}, {prose: {}}].map(seen)).toEqual([1, 1, 1, 0])
})
