import {expect, test} from 'vitest'
import {formatter} from '../../../../test/support/pipeline.ts'
import {cite, textOf} from './support.ts'

const bibtex = `
@book{a, author = {Al Ng}, title = {Walls}, publisher = {P}, year = 2001, keywords = {Own, old}}
@article{b, author = {Al Ng}, title = {Mortar}, journal = {J}, year = 2002}
@article{c, author = {Cy Oz}, title = {Lime}, journal = {J}, year = 2003, keywords = {own}}`

function build(source, csl = '') {
  const settings = {style: {csl}, imports: {included_bibliography: ['refs.bib']}}
  const result = cite(source, {files: {'refs.bib': bibtex}, settings})
  const lists = result.html.match(/<ol class="snek-bib.*?<\/ol>/gs) ?? []
  return {...result, lists, titles: lists.map((list) => list.match(/Walls|Mortar|Lime/g).join())}
}

test('a chapter lists what it and its footnotes cite, and links to its own list', () => {
  const list = '[[bib]][scope=chapter]'
  const {titles, html, lists, messages} = build(
    `# A\n\nx[^a] y[^n]\n\n${list}\n\n# B\n\nx[^b] y[^a]\n\n${list}\n\n[^n]: See[^c]`
  )
  expect(messages).toEqual([])
  expect(titles).toEqual(['Walls,Lime', 'Walls,Mortar'])
  expect(textOf(lists[0])).toMatch(/^\[1\] .*\n\[3\] /)
  const [, second] = /id="(bib-a.+?)"/.exec(lists[1])
  expect(html.match(/(?<=href="#)bib-a[^"]*/g)).toEqual(['bib-a', second])
})

test('a heading over the list starts no chapter', () => {
  const list = '# References\n\n[[bib]][scope=chapter]'
  const {titles} = build(`# A\n\nx[^a]\n\n${list}\n\n# B\n\nx[^b]\n\n${list}`)
  expect(titles).toEqual(['Walls', 'Mortar'])
})

test.each([
  ['[keyword=own]', 'Walls'],
  ['[all keyword=own]', 'Walls,Lime'],
  ['[type=article]', 'Mortar'],
  ['[all type=article-journal keyword=own]', 'Lime']
])('%s chooses works, and adds none to another list', (options, expected) => {
  const {titles} = build(`x[^a] y[^b]\n\n[[bib]]\n\n[[bib]]${options}`)
  expect(titles).toEqual(['Walls,Mortar', expected])
})

test('a list that leaves works out starts with a name, not with a dash', () => {
  expect(textOf(build('x[^a][^b]\n\n[[bib]][type=book]', 'mla').lists[0])).toMatch(/^Ng, Al/)
})

test.each(['[^a; ^c]', '[^a;^c]', '[^a;\n^c]'])('%j is a group', (typed) => {
  expect(build(`x ${typed}[page=3]`, 'chicago').marks).toEqual(['(Ng 2001; Oz 2003, 3)'])
  expect(String(formatter.processSync(`x ${typed}`))).toBe(`x ${typed}\n`)
})

test('an unknown key in a group is reported where it stands', () => {
  expect(build('x [^a; ^nope]').messages).toEqual(['main.md:1:7 citation-unknown'])
})

test.each([
  ['chicago', 'Oz, Cy. 2003. “Lime.” J.'],
  ['chicago-notes', 'Oz, Cy. “Lime.” J (2003).'],
  ['ieee', '[1] C. Oz, “Lime,” J, 2003.'],
  ['mla', 'Oz, Cy. “Lime.” J, 2003.']
])('%s is built in', (name, expected) => {
  expect(textOf(build('x[^c]\n\n[[bib]]', name).lists[0])).toBe(expected)
})

test('a narrative citation for which MLA adds nothing leaves no empty link', () => {
  expect(build('[^c][narrative] says\n\n[[bib]]', 'mla').html).not.toContain('></a>')
})
