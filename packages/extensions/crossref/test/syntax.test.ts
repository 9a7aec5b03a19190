import {describe, expect, test} from 'vitest'
import {convert, formatter, html, withoutPositions} from '../../../../test/support/pipeline.ts'

const parse = (source) => withoutPositions(formatter.parse(source)).children
const types = (source) => parse(source).map(({type}) => type)
const hasReference = (source) => JSON.stringify(parse(source)).includes('snekReference')
const table = '| a | b |\n| - | - |\n| 1 | 2 |'

describe('references', () => {
  test.each(['a', 'fig:a-1', 'größe', '図1', 'a.b_c'])('take the key %s', (key) => {
    expect(parse(`[$${key}]`)[0].children).toEqual([
      {type: 'snekReference', key, value: `[$${key}]`, children: []}
    ])
  })

  test.each([
    ['here', 'here'],
    ['the *big* one', 'the <em>big</em> one'],
    ['one (of two)', 'one (of two)'],
    ['a \\) b', 'a ) b'],
    ['two\nlines', 'two\nlines'],
    ['Fig. 1', 'Fig. 1'],
    ['2.1', '2.1'],
    ['see "this"', 'see "this"'],
    ['note: a/b', 'note: a/b']
  ])('take the text %j', (typed, shown) => {
    expect(html(`# A\n[$a](${typed})`)).toContain(`<a href="#a" class="snek-ref">${shown}</a>`)
  })

  test.each([
    'https://example.org',
    'mailto:a@example.org',
    '/home',
    '../a',
    '#top',
    '?q=1',
    'home.md',
    'home.html#a',
    'www.example.org',
    'a.md "Title"',
    '<a b>',
    ' https://example.org ',
    ''
  ])('give way to a link to %j', (destination) => {
    const source = `# home\n[$home](${destination})`
    expect(convert(source)).toMatchObject({html: html(source, {crossref: false}), messages: []})
  })

  test.each([
    '[$]',
    '[$ a]',
    '[$a b]',
    '[$a',
    '[$a$]',
    '\\[$a]',
    '[\\$a]',
    '`[$a]`',
    '$$ [$a] $$',
    '<b title="[$a]">',
    '[$a]\n\n[$a]: /url',
    '[$a][b]\n\n[b]: /url'
  ])('%j is none', (source) => expect(hasReference(source)).toBe(false))

  test.each(['Look![$a]', '[$a](never closed', '[$a][$b]', '| [$a] | b'])('%j has one', (source) =>
    expect(hasReference(source)).toBe(true)
  )
})

describe('a caption line', () => {
  test.each([
    [`[id=a]\n${table}`, []],
    [`  [caption="A"]  \r\n${table}`, []],
    ['[id=a]\n| a | b\n| 1 | 2', []],
    ['[id=a]\na | b\n-- | --', []],
    ['[id=a]\n| a |\n| - |', []],
    [`Text\n[id=a]\n${table}`, ['paragraph']],
    ['Text\n[id=a]\n| a | b', ['paragraph']],
    [`${table}\n[id=a]\n${table}`, ['table']],
    ['| a | b\n[id=a]\n| c | d', ['table']]
  ])('counts in %j', (source, before) => {
    expect(types(source)).toEqual([...before, 'snekTableCaption', 'table'])
  })

  test.each(['> [id=a]\n> | a | b', '- [id=a]\n  | a | b |\n  | - | - |'])(
    'counts in %j',
    (source) => expect(html(source)).toMatch(/<figure id="a" class="snek-table">/)
  )

  test.each([
    '[id=a]',
    '[id=a]\ntext',
    'Text\n[id=a]\nmore\nand more',
    '[id=a]\n---',
    '[id=a]\n|| centred | line',
    '[id=a]\n| one cell',
    '[id=a]\na | b',
    '[id=a]\n    | a | b',
    '[id=a]\n> | a | b',
    '> [id=a]\n| a | b',
    '> [id=a]\n> a | b\n-|-',
    `[id=a] text\n${table}`,
    `[note]\n${table}`,
    `\\[id=a]\n${table}`,
    `[id=a]\n${table}\n\n[id=a]: /url`
  ])('changes nothing in %j', (source) => {
    expect(html(source)).toBe(html(source, {crossref: false}))
  })

  test.each([`[id=a]\n\n${table}`, `[caption="open]\n${table}`, '[id=a]\na | b\n-|-|-'])(
    'warns and is kept in %j',
    (source) => {
      const result = convert(source)
      expect(result.messages).toEqual(['main.md:1:1 caption-detached'])
      expect(result.html).toContain(source.split('\n')[0])
    }
  )
})

test.each([
  'See [$a], [$b](the *other*\none) and [$c]\\(aside).',
  '> [$a](two\n> lines)',
  '\\[$a] and !\\[$b] and Look![$c]',
  `Text\n[id=a caption="A \\"b\\""]\n${table}`,
  '- text\n  [id=a]\n  | a | [$b](x \\| y)\n- more',
  `\\[id=a]\n\n${table}`
])('%j survives a round trip', (source) => {
  const written = String(formatter.processSync(source))
  expect(parse(written)).toEqual(parse(source))
  expect(String(formatter.processSync(written))).toBe(written)
})

test.each(['[$', '[$a](', '[$a](b ', '[id=a]\n', '[id=a]\n|\n'])('a run of %j parses', (piece) => {
  expect(types(piece.repeat(1000))).toEqual(['paragraph'])
})
