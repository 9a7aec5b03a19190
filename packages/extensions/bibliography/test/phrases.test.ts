import {readFileSync} from 'node:fs'
import {defineExtension} from '@snekdown/core'
import {describe, expect, test} from 'vitest'
import {citationsExtension, cslItemsOf, hasWork, listUncited} from '../src/toolkit.ts'
import {cite, textOf} from './support.ts'

const bibtex = `
@book{knuth, author = {Knuth, Donald E.}, title = {The {TeXbook}}, year = 1984}
@book{kr, author = {Brian Kernighan and Dennis Ritchie}, title = {C}, year = 1978}
@book{awk, author = {Al Aho and Brian Kernighan and Peter Weinberger}, title = {AWK}, year = 1988}`
const files = {
  'refs.bib': bibtex,
  'note.csl': readFileSync(new URL('note.csl', import.meta.url), 'utf8')
}
const build = (source, style = {}, options = {}) =>
  cite(source, {
    files,
    settings: {style, imports: {included_bibliography: ['refs.bib']}},
    ...options
  })
const line = (...args) => textOf(build(...args).html.split('</p>')[0])
const inLine = {bib_ref_display: '[{{number}}]', bib_ref_raised: false}

test.each([
  ['[^knuth][narrative] says', 'Knuth (1984) says', 'Knuth [1] says'],
  [
    '[^kr][narrative page=3]',
    'Kernighan and Ritchie (1978, p. 3)',
    'Kernighan and Ritchie [1, p. 3]'
  ],
  ['“[^awk][narrative]', '“Aho et al. (1988)', '“Aho et al. [1]'],
  ['[^knuth][narrative][^awk]', 'Knuth (1984; Aho et al., 1988)', 'Knuth [1, 2]'],
  ['[^awk] [^knuth][narrative]', '(Aho et al., 1988) Knuth (1984)', '[1] Knuth [2]'],
  [
    'x[^knuth][prefix="see" page=94 suffix="for a proof"]',
    'x (see Knuth, 1984, p. 94, for a proof)',
    'x [see 1, p. 94, for a proof]'
  ],
  ['[^knuth][prefix="<i>"][^awk]', '(<i> Knuth, 1984; Aho et al., 1988)', '[<i> 1, 2]'],
  ['[^kr], [^awk][^kr]', expect.any(String), '[1], [1, 2]']
])('%s', (source, apa, numeric) => {
  expect(line(source, {csl: 'apa'})).toEqual(apa)
  expect(line(source, inLine)).toBe(numeric)
})

test('a narrative citation raises only its number, and names the author in any style', () => {
  expect(build('[^knuth][narrative]\n\n[[bib]]').html).toContain(
    '<span class="snek-cite">Knuth<sup><a href="#bib-knuth">1</a></sup></span>'
  )
  expect(line('[^knuth][narrative]', {csl: 'vancouver'})).toBe('Knuth (1)')
  expect(line('[^kr][narrative] say', {csl: 'note.csl'})).toBe('Kernighan and Ritchie1 say')
})

test('beside footnotes, numbers stand in brackets, unless the document says otherwise', () => {
  const source = 'Claim[^n], source[^kr], both[^kr][^m]\n\n[^n]: N\n\n[^m]: M'
  expect(line(source)).toBe('Claim1, source [1], both [1]2')
  expect(line(source, {bib_ref_display: '{{number}}'})).toBe('Claim1, source1, both12')
})

describe('works that are not cited', () => {
  const keys = (source) => build(source).html.match(/(?<=id="bib-)\w+/g)

  test('follow the cited ones', () => {
    expect(keys('[[bib]][all]\n\n[^awk]\n\n[link]: https://example.org')).toEqual([
      'awk',
      'knuth',
      'kr'
    ])
    expect(keys('[[bib]][also="kr, knuth"]')).toEqual(['kr', 'knuth'])
  })

  test('an unknown key warns', () => {
    expect(build('[[bib]][also=knut]').messages).toEqual(['main.md:1:1 citation-unknown'])
  })
})

test('another syntax can cite, list and ask', () => {
  const emphasis = {type: 'emphasis', children: [{type: 'text', value: 'see'}]}
  const item = (key, children = []) => ({type: 'snekCitationItem', key, children})
  const items = [
    item('knuth', [{type: 'snekCitationAffix', side: 'prefix', children: [emphasis]}]),
    item('nope')
  ]
  const seen = {}
  const dialect = defineExtension({
    name: 'dialect',
    requires: [citationsExtension],
    transform: (run) => ({
      instantiate() {
        run.tree.children[0].children = [{type: 'snekCitationGroup', value: '', children: items}]
        run.tree.children.push({type: 'snekBibliographyPlace', fallback: true})
      },
      resolve: () => listUncited(run, ['kr'], {source: run.entry}),
      finish: () => void Object.assign(seen, {has: hasWork(run, 'awk'), data: cslItemsOf(run)})
    })
  })
  const {html, items: listed, messages} = build('x', {csl: 'apa'}, {extensions: [dialect]})
  expect(html).toContain('(<em>see</em> <a href="#bib-knuth">Knuth, 1984</a>)</span> [nope?]')
  expect(listed).toHaveLength(2)
  expect(messages).toEqual(['main.md citation-unknown'])
  expect(seen).toMatchObject({has: true, data: [{id: 'knuth', type: 'book'}, {id: 'kr'}]})
  expect(build('x\n\n[[bib]]', {}, {extensions: [dialect]}).html.match(/<ol/g)).toHaveLength(1)
})
