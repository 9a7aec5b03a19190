import {expect, test} from 'vitest'
import {read} from '../../../dialects/pandoc/test/support.ts'

const files = {
  'a.json':
    '{"slope": -1.005, "n": 12, "N": 900, "p": 1e-8, "ci": [0.11, 0.26], "by": {"name": "*a* & b"}, "r": NaN, "e": null}',
  'a.yml': 'slope: -1.005\n',
  'a.toml': 'slope = -1.005\n',
  'bad.json': '{\n  "a": [1\n}'
}
const filled = (value, file = 'a.json', options = {}) =>
  read(`<[${file}][type=data name=fit]\n\n${value}`, {dialects: [], files, ...options})

test.each(['a.json', 'a.yml', 'a.toml'])('%s gives placeholders', (file) => {
  expect(filled('[[fit.slope]] [[fit.slope]][digits=2]', file)).toMatchObject({
    text: '-1.005 −1.01',
    messages: []
  })
})

test.each([
  ['[[fit.n]] of [[fit.N]]', '12 of 900'],
  ['[[fit.ci]][digits=1], from [[fit.ci.0]]', '0.1, 0.3, from 0.11'],
  ['[[fit.p]][digits=3]', '0.000'],
  ['[[fit.by.name]]', '*a* &amp; b']
])('%s reads %s', (value, text) => {
  expect(filled(value)).toMatchObject({text, messages: []})
})

test.each(['tex', 'asciimath'])(
  'a value stands in %s, with the language’s decimal mark',
  (syntax) => {
    const settings = {math: {syntax}, metadata: {language: 'de'}}
    const {html, messages} = filled(
      '$$b = [[fit.slope]][digits=2] [[1]] [[fit.by.name]]$$',
      'a.json',
      {settings}
    )
    const shown = html.replace(/<annotation.*<\/annotation>|<[^>]*>|\s/g, '')
    expect([shown, messages]).toEqual(['b=−1,01[[1]]*a*&amp;b', []])
  }
)

test('faults are told at their lines', () => {
  expect(filled('[[fit.r]][digits=1] [[fit.slop]]').messages).toEqual([
    'main.md:3:1 digits-ignored',
    'main.md:3:21 placeholder-unknown'
  ])
  expect(filled('[[fit.e]]').messages).toEqual(['main.md:3:1 data-null'])
  expect(filled('', 'bad.json').messages).toEqual(['bad.json:3:1 data-invalid'])
})
