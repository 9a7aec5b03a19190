import {expect, test} from 'vitest'
import {svg, textOf, word} from './support.ts'

const merged = `[head=2 merge align="l d d" notes="Medians."]
|   | Both | <    |
| - | ---- | ---- |
| A | B    | C    |
| D | 67.5 | 8    |
| ^ | 1.25 | -3.1 |`

const numbersIn = (xml, pattern) => Array.from(xml.matchAll(pattern), ([, value]) => Number(value))

test('a table keeps its head, its spans, its decimal marks and its notes', async () => {
  const {body} = await word(merged)
  expect(body.match(/<w:(?:tblHeader|gridSpan|vMerge)[^>]*>/g)).toEqual([
    '<w:tblHeader/>',
    '<w:gridSpan w:val="2"/>',
    '<w:tblHeader/>',
    '<w:vMerge w:val="restart"/>',
    '<w:vMerge w:val="continue"/>'
  ])
  expect(body.match(/<w:tab w:val="decimal"/g)).toHaveLength(4)
  expect(body).toMatch(/"TableNotes".*Medians\./)
})

test('a column is as wide as its image or its formula shows', async () => {
  const formula = String.raw`$$\mathrm{\boldsymbol{\alpha}}_{\mathrm{\scriptstyle x}}$$`
  const source = `| a | b |\n|-|-|\n| ![](dot.svg) | ${formula} |`
  const {body} = await word(source, {math: {syntax: 'tex'}})
  const [image, math] = numbersIn(body, /<w:gridCol w:w="(\d+)"/g)
  expect(numbersIn(body, /<wp:extent cx="(\d+)"/g)).toEqual([72 * 12_700])
  expect(math).toBeLessThan(image)
})

test('eight subfigures fit on one page', async () => {
  const parts = '![A](tall.svg)\n\n'.repeat(8)
  const source = `[[begin:figure]][id=a caption=All columns=2]\n\n${parts}[[end:figure]]`
  const {body} = await word(source, {}, {'tall.svg': svg.replace('48', '900')})
  const [height] = numbersIn(body, /<wp:extent cx="\d+" cy="(\d+)"/g)
  const captions = 5 * 40
  expect((4 * height) / 12_700 + captions).toBeLessThan(842 - 2 * 96)
})

test('the settings for a PDF shape the pages', async () => {
  const pdf = {
    paper: 'letter',
    margin: {left: 2},
    font: 'Georgia',
    font_size: 12,
    line_spacing: 2,
    columns: 2,
    line_numbers: true,
    page_number: 'top-right',
    link_color: 'black',
    two_sided: true
  }
  const source = `a\n\n[[begin:landscape]]\n${merged}\n[[end:landscape]]\n\n![A](dot.svg)[id=a place=top]`
  const {body, part, errors} = await word(source, {pdf})
  expect(await errors()).toEqual([])
  expect(body).toMatch(/w:w="12240".*w:left="2880".*<w:lnNumType .*<w:cols w:num="2" w:space="720"/)
  expect(body).toMatch(/w:orient="landscape".*<w:cols w:num="1".*w:tblpYSpec="top"/)
  expect(part('word/styles.xml')).toMatch(/"Georgia".*<w:sz w:val="24".*w:line="528".*"000000"/)
  expect(part('word/header1.xml')).toMatch(/<w:jc w:val="right".*PAGE/)
  expect(part('word/settings.xml')).toContain('<w:mirrorMargins/>')
})

test('a class shows the title, and numbers shared affiliations, without a title page', async () => {
  const author = ['Ann', 'Bo'].map((name) => ({name, affiliation: 'Brest'}))
  const {body} = await word('Text', {metadata: {title: 'Tides', author}, style: {class: 'article'}})
  expect(textOf(body).trim()).toBe('Tides\nAnn1, Bo1\n1 Brest\nText')
})

test('a block or a span keeps its language, its direction and its own style', async () => {
  const source = `[Wort]{lang=de custom-style="Key Word"}

::: {lang=he custom-style=Poem}
שלום

| א |
| - |

> ב
:::`
  const {body, part} = await word(source, {}, {}, {dialects: ['pandoc']})
  expect(body).toContain('<w:rStyle w:val="KeyWord"/><w:lang w:val="de"/>')
  expect(body).toMatch(/"Poem"\/><w:bidi\/>.*<w:rtl\/><w:lang w:bidi="he"\/>.*<w:bidiVisual\/>/)
  expect(body).toMatch(/"BlockText"\/><w:pBdr><w:left w:val="nil"\/><w:right w:val="single"/)
  expect(part('word/styles.xml')).toContain('<w:name w:val="Key Word"/>')
})

test('with two sides, each section names its footers, or LibreOffice shows none', async () => {
  const {body} = await word('# A\n\n# B', {style: {class: 'book'}, pdf: {two_sided: true}})
  expect(body.match(/<w:footerReference w:type="first"/g)).toHaveLength(2)
})

test('the text after a display starts without a space', async () => {
  const {body} = await word('Let $$x$$ be', {}, {}, {dialects: ['pandoc']})
  expect(textOf(body)).toMatch(/x\nbe\n/)
})

test('so does an HTML element with `lang`', async () => {
  const {body} = await word('a <span lang="de">Wort</span>\n\n<p lang="he">שלום</p>')
  expect(body).toMatch(/<w:lang w:val="de"\/><\/w:rPr><w:t>Wort.*<w:bidi\/>.*w:bidi="he"/)
})

test('in Hebrew, a number of a decimal column runs from left to right', async () => {
  const {body} = await word('[align=d]\n| א |\n|-|\n| -1.5 |', {metadata: {language: 'he'}})
  expect(body).toMatch(/"decimal"[^>]*><\/w:tabs><w:bidi w:val="0"\/><\/w:pPr><w:r><w:t>−1/)
})

test.each([
  ['', 'x\n∎'],
  ['[id=a]', 'x\n(1) ∎']
])('a proof ends beside its last formula, $$$%s', async (brackets, end) => {
  const {body} = await word(`[[begin:proof]]\n$$$${brackets}\nx\n$$$\n[[end:proof]]`)
  expect(textOf(body.match(/<w:tbl>.*<\/w:tbl>/)[0]).trim()).toBe(end)
  expect(body.match(/∎/g)).toHaveLength(1)
})

test('the numbers of a CSL style stand in a column of their own', async () => {
  const source = '[^k]\n\n[[bib]]\n\n[k]:[type=misc title=Art]'
  const {body} = await word(source, {style: {csl: 'ieee'}})
  expect(body).toMatch(/"Bibliography"\/><\/w:pPr><w:r><w:t>\[1\]<\/w:t><w:tab\/>/)
})

test('a captioned table that a column is too narrow for takes both', async () => {
  const columnsOf = async (count) => {
    const rows = ['| Measurement ', '|-'].map((cell) => `${cell.repeat(count)}|`).join('\n')
    const {body} = await word(`a\n\n[caption=A]\n${rows}\n\nb`, {pdf: {columns: 2}})
    return numbersIn(body, /<w:cols w:num="(\d)"/g)
  }
  expect([await columnsOf(2), await columnsOf(6)]).toEqual([[2], [2, 1, 2]])
})

test('double spacing reaches the list of works and the gaps around headings', async () => {
  const {part} = await word('a', {pdf: {line_spacing: 2}})
  const spacingOf = (id) =>
    part('word/styles.xml').match(new RegExp(`styleId="${id}".*?(<w:spacing.*?>)`))[1]
  expect(spacingOf('Bibliography')).toContain('w:line="480"')
  expect(spacingOf('Heading2')).toContain('w:before="555" w:after="375"')
})

test('the abstract of a book has the title of a chapter', async () => {
  const {part} = await word('a', {style: {class: 'book'}})
  const sizeOf = (id) => part('word/styles.xml').match(`styleId="${id}".*?<w:sz w:val="(\\d+)`)[1]
  expect(sizeOf('AbstractTitle')).toBe(sizeOf('Heading1'))
})
