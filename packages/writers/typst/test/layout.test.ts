import {PDFDocument} from '@cantoo/pdf-lib'
import {expect, test} from 'vitest'
import {faults, filler, popplerTest, svg, typeset} from './support.ts'

const paper = await PDFDocument.create()
for (const word of ['First', 'Second', 'Third']) paper.addPage().drawText(word, {x: 99, y: 600})
const files = {'paper.pdf': await paper.save(), 'a.svg': svg()}
const set = (main, pdf = {}, settings = {}) =>
  typeset({...files, 'main.md': main}, {settings: {...settings, pdf}})
const widths = ({info}) =>
  [...info('-l', '9').matchAll(/size: +(\d+)[.\d]* x/g)].map(([, width]) => +width)

popplerTest('turned and included pages keep the numbers of the book', async () => {
  const turned = '[[begin:landscape]]\n## Wide\n\n![](paper.pdf)[page=3]\n[[end:landscape]]'
  const pdf = await set(`Before\n\n${turned}\n\n<[paper.pdf][pages="2-"]\n\nAfter`, {
    running_heads: false
  })
  expect(widths(pdf)).toEqual([595, 841, 595, 595, 595])
  expect(pdf.pages.map((page) => page.join(' '))).toEqual([
    'Before 1',
    'Wide Third 2',
    'Second 3',
    'Third 4',
    'After 5'
  ])
  expect(pdf.rules).toEqual([])
  // The foot of an upright page is the left edge of a turned one.
  expect(pdf.word('2').right).toBeLessThan(pdf.word('Wide').left)
})

popplerTest('`[[mainmatter]]` at the start numbers all pages in one sequence', async () => {
  const main = '[[mainmatter]]\n\n[[titlepage]]\n\n#[unnumbered] Declaration\n\n# One'
  const {pages} = await set(main, {}, {style: {class: 'book'}, metadata: {title: 'T', date: 'D'}})
  expect(pages.map((page) => page.at(-1))).toEqual(['D', '2', '3'])
})

popplerTest('`heading_size` is that of the title and of chapters', async () => {
  const {word} = await set(
    '# Chap\n\n## Section\n\nText',
    {font_size: 12, heading_size: 18, running_heads: false},
    {style: {class: 'book'}, metadata: {title: 'Title'}}
  )
  const sizeOf = (text) =>
    (word(text).bottom - word(text).top) / (word('Text').bottom - word('Text').top)
  expect(['Title', 'Chap', 'Section'].map((text) => sizeOf(text).toFixed(1))).toEqual([
    '1.5',
    '1.5',
    '1.2'
  ])
})

test.each([
  ['![](paper.pdf)', '1:1 pdf-page-unchosen'],
  ['![](paper.pdf)[page=4]', '1:1 pdf-page-missing'],
  ['Text\n\n<[paper.pdf][pages="2-9"]', '3:1 pdf-page-missing'],
  ['> [[begin:landscape]]\n> Text\n> [[end:landscape]]', '1:3 landscape-nested']
])('%j is reported', async (main, fault) => {
  expect(await faults({...files, 'main.md': main})).toEqual([`main.md:${fault}`])
})

test('a PDF of version 2.0 can be included', async () => {
  const newer = Buffer.from(files['paper.pdf'])
  newer.write('%PDF-2.0')
  expect(await faults({'main.md': '<[paper.pdf][pages=1]', 'paper.pdf': newer})).toEqual([])
})

popplerTest('a figure goes where `place` says', async () => {
  const figure = (place) => `![At${place}](a.svg)[id=${place} place=${place}]`
  const main = ['Start', ...['here', 'bottom', 'top', 'page'].map(figure), 'End'].join('\n\n')
  const {pages} = await set(main)
  expect(pages.map((page) => page.join(' ').match(/At\w+|Start|End/g))).toEqual([
    ['Attop', 'Start', 'Athere', 'End', 'Atbottom'],
    ['Atpage']
  ])
})

popplerTest('two columns have the title and a wide table across both', async () => {
  const head = Array.from({length: 7}, (_, at) => `Measurement${at}`)
  const table = `[id=t caption=Wide]\n|${head.join('|')}|\n${'|-'.repeat(7)}|\n|1|`
  const author = [
    {name: 'Ann', affiliation: ['North', 'South']},
    {name: 'Bo', affiliation: 'North'}
  ]
  const pdf = await set(
    `${table}\n\n${filler(5)} Last`,
    {columns: 2},
    {
      style: {class: 'article'},
      metadata: {title: 'Tides', author}
    }
  )
  const middle = 595 / 2
  const {left, right} = pdf.word('Tides')
  expect((left + right) / 2).toBeCloseTo(middle, -1)
  expect(pdf.word('Measurement0').right).toBeLessThan(middle)
  expect(pdf.word('Measurement6').left).toBeGreaterThan(middle)
  expect(pdf.word('Last').left).toBeGreaterThan(middle)
  expect(pdf.text.match(/North/g)).toHaveLength(1)
})

popplerTest('settings place the page number, number lines and size the notes', async () => {
  const settings = {page_number: 'top-right', line_numbers: true, note_size: 5.5}
  const pdf = await set('Text[^a]\n\nMore\n\n[^a]: Note', settings)
  const [number] = pdf.words().toSorted((one, other) => one.top - other.top)
  expect([number.word, number.left > 450, number.top < 90]).toEqual(['1', true, true])
  expect(pdf.pages[0]).toContain('2 More')
  const heightOf = ({top, bottom}) => bottom - top
  expect(heightOf(pdf.word('Note')) / heightOf(pdf.word('More'))).toBeCloseTo(0.5, 1)
})

popplerTest('a page number at the top starts again with the first chapter', async () => {
  const settings = {style: {class: 'book'}, pdf: {page_number: 'top-right'}}
  const pdf = await typeset('#[unnumbered] A\n\n# B\n\n# C', {settings})
  expect(pdf.pages.map(([first]) => first)).toEqual(['i', '1', '2'])
})

popplerTest('double spacing widens the gaps too, and leaves quotes single-spaced', async () => {
  const main = '# Head\n\nOne\\\nTwo [^a] [^b]\n\n> Three\\\n> Four\n\n[[bib]]'
  const works = '[a]\ntype = "misc"\ntitle = "Alpha"\n[b]\ntype = "misc"\ntitle = "Beta"'
  const pdf = await typeset(
    {'main.md': main, 'Bibliography.toml': works},
    {settings: {pdf: {line_spacing: 2}}}
  )
  const top = (start) => pdf.words().find(({word}) => word.includes(start)).top
  const line = top('Two') - top('One')
  expect(top('One') - top('Head')).toBeGreaterThan(line)
  expect(top('Four') - top('Three')).toBeCloseTo(line / 2, 0)
  expect(top('Beta') - top('Alpha')).toBeGreaterThan(line)
})

popplerTest('the mark of a proof stands on the last line of its formula', async () => {
  const formula = '$$$\n\\begin{aligned}\\text{one}&=1\\\\\\text{two}&=2\\end{aligned}\n$$$'
  const pdf = await set(
    `[[begin:proof]]\nSo\n${formula}\n[[end:proof]]`,
    {},
    {math: {syntax: 'tex'}}
  )
  expect(pdf.pages[0].filter((line) => line.includes('∎'))).toEqual([expect.stringMatching(/^two/)])
})

popplerTest('a template calls our helpers and reads any metadata', async () => {
  const template =
    '#let title-page(lines: (), ..rest) = link-to(<none>, centered[#meta.degree: #lines.join("+")])'
  const main =
    '---\ndegree: PhD\n---\n\n[[titlepage]][lines="One; Two"]\n\n```{=typst}\n#(6 * 7)\n```'
  const pdf = await typeset(
    {'main.md': main, 'own.typ': template},
    {settings: {pdf: {template: 'own.typ'}}}
  )
  expect(pdf.pages).toEqual([['PhD: One+Two', '42', '1']])
})

popplerTest('no punctuation hangs into a margin that is set', async () => {
  const {words} = await set('Tides, '.repeat(60), {margin: {right: 1}})
  expect(Math.max(...words().map(({right}) => right))).toBeCloseTo(595.3 - 72, 0)
})
