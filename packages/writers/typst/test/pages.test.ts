import sharp from 'sharp'
import {expect} from 'vitest'
import {filler, popplerTest, svg, typeset} from './support.ts'

const book = {style: {class: 'book'}, metadata: {title: 'Tides', author: 'Ann One'}}

const chapter = (name) => `# ${name}

${filler(3)} Marked${name}[^${name}] sea[[index]][term="sea"]

![Plot ${name}](a.svg)[id=${name}]

## In ${name}

${filler(9)} Last${name}[[index]][term="end" sub="${name}"]

[^${name}]: Note${name}.`

popplerTest(
  'a book has roman front matter, heads, notes in place and true page numbers',
  async () => {
    const names = ['Waves', 'Winds', 'Moons']
    const main = `[[frontmatter]]\n\n[[toc]]\n\n[[lof]]\n\nSee [$Moons][page].\n\n[[mainmatter]]\n\n${names.map(chapter).join('\n\n')}\n\n[[backmatter]]\n\n# Index\n\n[[idx]]`
    const {pages, rules, text, info} = await typeset(
      {'main.md': main, 'a.svg': svg()},
      {settings: book}
    )
    const [title, contents, figures, ...body] = pages
    const pageWith = (pattern) => body.find((lines) => lines.some((line) => pattern.test(line)))
    const numberOf = (pattern) => pageWith(pattern).at(-1)

    expect(rules).toEqual([])
    expect(title).toEqual(['Tides', 'Ann One'])
    expect([contents[0], contents.at(-1)]).toEqual(['Contents', 'ii'])
    expect([figures[0], figures.at(-1)]).toEqual(['List of Figures', 'iii'])
    expect(body.map((lines) => lines.at(-1))).toEqual(body.map((_, index) => String(index + 1)))
    expect(text).toMatch(/\p{L}[-\u00ad]\n/u)
    expect(info()).toMatch(/Tagged: +yes/)
    expect(figures).toContain(`See page ${numberOf(/Plot Moons/)}.`)

    for (const [index, name] of names.entries()) {
      const number = index + 1
      const opening = pageWith(new RegExp(`^${name}$`))
      expect(opening.slice(0, 2)).toEqual([`Chapter ${number}`, name])
      expect(body[body.indexOf(opening) + 1][0]).toBe(`${number} ${name} ${number}.1 In ${name}`)
      expect(contents).toContain(`${number} ${name} ${opening.at(-1)}`)
      expect(contents).toContain(
        `${number}.1 In ${name} ${numberOf(new RegExp(`^\\d\\.1 In ${name}`))}`
      )
      expect(figures).toContain(
        `Figure ${number}.1 Plot ${name} ${numberOf(new RegExp(`Plot ${name}`))}`
      )
      expect(pageWith(new RegExp(`Marked${name}`)).join()).toContain(`Note${name}`)
      expect(body.at(-1)).toContain(`${name}, ${numberOf(new RegExp(`Last${name}`))}`)
    }
    expect(body.at(-1)).toContain(
      `sea, ${names.map((name) => numberOf(new RegExp(`Marked${name}`))).join(', ')}`
    )
  }
)

popplerTest('an index mark at the very end of a page counts for that page', async () => {
  const lines = Array.from({length: 120}, (_, at) => `W${at}x[[index]][term="t${at}"]`)
  const {pages} = await typeset(`${lines.join('\n\n')}\n\n[[pagebreak]]\n\n[[idx]]`)
  const listed = [
    ...pages
      .flat()
      .join(' ')
      .matchAll(/t(\d+), (\d+)/g)
  ]
  expect(listed).toHaveLength(120)
  for (const [, at, page] of listed) expect(pages[page - 1]).toContain(`W${at}x`)
})

popplerTest(
  'two-sided chapters start on the right, after a page that is wholly blank',
  async () => {
    const pdf = {two_sided: true, paper: 'letter', margin: {left: 2, right: 1}, font_size: 12}
    const main = '#[part] Sea\n\n# One\n\nRecto\n\n[[pagebreak]]\n\nVerso\n\n[[appendix]]\n\n# Data'
    const {pages, info, word} = await typeset(main, {settings: {...book, pdf}})
    expect(pages.map(([first]) => first)).toEqual([
      'Tides',
      undefined,
      'Part I',
      undefined,
      'Chapter 1',
      '1 One',
      'Appendix A'
    ])
    expect(info()).toContain('(letter)')
    expect([word('Recto').left, word('Verso').left].map(Math.round)).toEqual([144, 72])
  }
)

popplerTest('an article has its title and text on the first page', async () => {
  const settings = {...book, style: {class: 'article'}}
  const main =
    '[[begin:abstract]]\nShort.\n[[end:abstract]]\n\n# One\n\n[[begin:lemma]][title="Big"]\nTrue.\n[[end:lemma]]\n\n> [!TIP]\n> Swim.\n\n# Two'
  expect((await typeset(main, {settings})).pages).toEqual([
    [
      'Tides',
      'Ann One',
      'Abstract',
      'Short.',
      '1 One',
      'Lemma 1 (Big). True.',
      'Tip',
      'Swim.',
      '2 Two',
      '1'
    ]
  ])
})

popplerTest('a long, wide table repeats its head and cuts no number', async () => {
  const row = (cell) => `|${` ${cell} |`.repeat(7)}\n`
  const {pages, words} = await typeset(
    row('Level') + row('-') + row('-1 234 567.5e-10').repeat(120)
  )
  expect(pages.length).toBeGreaterThan(1)
  for (const [head, ...rows] of pages) {
    expect(head).toBe('Level '.repeat(7).trim())
    expect(new Set(rows.slice(0, -1))).toEqual(new Set(['−1 234 567.5e−10 '.repeat(7).trim()]))
  }
  expect(Math.max(...words().map(({right}) => right))).toBeLessThan(510)
})

const numberTable = (columns) => {
  const row = (cell) => `|${Array.from({length: columns}, (_, at) => cell(at)).join('|')}|\n`
  return row((at) => `Column ${at}`) + row(() => '-') + row((at) => `${12000 + at}.25`)
}

for (const [columns, tables] of [
  [13, 1],
  [30, 4]
]) {
  popplerTest(`a table of ${columns} columns keeps its numbers whole and legible`, async () => {
    const numbers = (await typeset(numberTable(columns)))
      .words()
      .filter(({word}) => /\./.test(word))
    const expected = Array.from({length: columns}, (_, at) => `${12000 + at}.25`)
    expect([...new Set(numbers.map(({word}) => word))].sort()).toEqual(expected)
    expect(numbers.filter(({word}) => word === '12000.25')).toHaveLength(tables)
    for (const {top, bottom, right} of numbers) {
      expect(bottom - top).toBeGreaterThan(7)
      expect(right).toBeLessThan(510)
    }
  })
}

popplerTest('each of many footnotes starts on the page of its mark', async () => {
  const places = [
    (mark) => `${filler(1)} ${mark} ${filler(1)}`,
    (mark) => `${mark} ${filler(1)}`,
    (mark) => `- ${mark}`,
    (mark) => `1. ${filler(1)}\n2. ${mark}\n3. ${filler(1)}`,
    (mark) => `| a |\n| - |\n| ${mark} |`,
    (mark) => `> ${mark}`,
    (mark) => `## ${mark}\n\n${filler(1)}`,
    (mark) => `[[begin:theorem]]\n${mark}\n[[end:theorem]]`,
    (mark, at) => `![${mark}](a.svg)[id=f${at}]`
  ]
  const blocks = Array.from({length: 180}, (_, at) => {
    const note = `Note${at}x ${'and so on '.repeat((at * 37) % 90)}`
    return `${places[at % places.length](`Mark${at}x[^${at}]`, at)}\n\n[^${at}]: ${note}`
  })
  const settings = {pdf: {display_header_footer: false}}
  const {pages} = await typeset({'main.md': blocks.join('\n\n'), 'a.svg': svg()}, {settings})
  const found = (name) =>
    pages.map(
      (lines) =>
        lines
          .join()
          .match(new RegExp(`(?<=${name})\\d+(?=x)`, 'g'))
          ?.sort() ?? []
    )
  expect(found('Note').flat()).toHaveLength(180)
  expect(found('Note')).toEqual(found('Mark'))
})

popplerTest('a picture keeps its size and its caption at the foot of a page', async () => {
  const blocks = Array.from(
    {length: 14},
    (_, at) => `![Caption${at}](a.svg)[width=40%]\n\n${'Text. '.repeat(at * 9)}`
  )
  const {pages, words} = await typeset({
    'main.md': blocks.join('\n\n'),
    'a.svg': svg('<text y="50">Drawn</text>')
  })
  const widths = words().flatMap(({word, left, right}) =>
    word === 'Drawn' ? Math.round(right - left) : []
  )
  expect(widths).toEqual(Array(14).fill(widths[0]))
  for (const page of pages.map((lines) => lines.join()))
    expect(page.split('Drawn').length).toBe(page.split('Caption').length)
})

popplerTest('long words break in text and in inline code', async () => {
  const word = '0123456789abcdef'.repeat(8)
  const {words, drawn} = await typeset(`${word} \`${word}\` <https://example.org/${word}>`)
  expect(Math.max(...words().map(({right}) => right))).toBeLessThan(510)
  expect(drawn().replace(/\s/g, '').split(word)).toHaveLength(4)
})

popplerTest('no line breaks before a citation, or between a formula and its word', async () => {
  const work = '[k]:[type=book, author=Knuth, title=TeX]'
  const text = Array.from({length: 60}, (_, at) => `${'i'.repeat(at % 17)} $$n$$-fold sum [^k]`)
  const {pages} = await typeset(`${text.join(' ')}\n\n${work}`, {
    settings: {style: {class: 'article'}}
  })
  expect(pages.flat().length).toBeGreaterThan(8)
  expect(pages.flat().filter((line) => /^[-[]/.test(line))).toEqual([])
})

popplerTest(
  'code is coloured in a language that Typst lacks, and a wrapped line hangs',
  async () => {
    const comment = `// é & <${'word '.repeat(20)}last`
    const {xml, word, drawn} = await typeset(
      `~~~stan\nfor (i in 1:3)\n\n\tprint("é"); ${comment}\n~~~`
    )
    expect(drawn().replace(/\s+/g, ' ')).toContain(`for (i in 1:3) print("é"); ${comment}`)
    for (const color of ['#d73948', '#198810', '#74747c']) expect(xml()).toContain(color)
    expect(word('last').top).toBeGreaterThan(word('//').top)
  }
)

popplerTest('code and English works read from left to right in a Hebrew book', async () => {
  const main = `שלום \`--force\` עולם [^k] ${'1234567890'.repeat(5)}\n\n[k]:[type=book, author=Knuth, title=TeX]\n\n[[bib]]`
  const {words, word} = await typeset(main, {settings: {metadata: {language: 'he'}}})
  const texts = words().map(({word}) => word.replace(/\p{Cf}/gu, ''))
  expect(texts).toEqual(expect.arrayContaining(['--force', '1234567890'.repeat(5)]))
  expect(word('Knuth.').right).toBeLessThan(word('TeX.').left)
})

popplerTest('only a list that nothing introduces gets a title, in the language', async () => {
  const main = '[[toc]]\n\n# Listen\n\n[[lof]]\n\n![Bild](a.svg)[id=a]'
  const {text} = await typeset(
    {'main.md': main, 'a.svg': svg()},
    {settings: {metadata: {language: 'de'}}}
  )
  expect(text).toMatch(/^Inhalt\n/)
  expect(text).not.toContain('Abbildungsverzeichnis')
})

popplerTest('wide formulas and long words of code stay inside the margins', async () => {
  const main = `$$$[id=sum]\n${'a + '.repeat(60)}z\n$$$\n\n~~~\n${'x'.repeat(200)}\n~~~`
  const {words, drawn} = await typeset(main)
  expect(Math.max(...words().map(({right}) => right))).toBeLessThan(510)
  expect(drawn().replace(/\s/g, '')).toContain('x'.repeat(200))
  expect(drawn()).toContain('(1)')
})

popplerTest('highlighted code without spaces stays inside the margins', async () => {
  const {words} = await typeset(`~~~python\nx = [${'"name",'.repeat(30)}]\n~~~`)
  expect(Math.max(...words().map(({right}) => right))).toBeLessThan(510)
})

popplerTest('a tall logo leaves room for the lines of the title page', async () => {
  const logo = '<svg xmlns="http://www.w3.org/2000/svg" width="900" height="2000"/>'
  const main = `[[titlepage]][logo=a.svg lines="${'a;'.repeat(11)}Last"]`
  const {pages} = await typeset({'main.md': main, 'a.svg': logo}, {settings: book})
  expect(pages[0]).toContain('Last')
})

popplerTest('raw HTML keeps its text, tables, links and images', async () => {
  const main = `<div align="center" id="top">

Some *Markdown*, <kbd>keys</kbd> and <a href="https://example.org/">a link</a>.

</div>

<table><tr><th colspan="2">Both</th></tr><tr><td rowspan="2">a<td>b<tr><td>c</table>

<ol start="3"><li>Third</ol><img src="a.svg" alt="A box"> [Back](#top) <!-- unseen -->`
  const {pages, rules, info} = await typeset({
    'main.md': main,
    'a.svg': svg('<text y="50">Drawn</text>')
  })
  expect(rules).toEqual([])
  expect(pages[0].slice(0, 5)).toEqual([
    'Some Markdown, keys and a link.',
    'Both',
    'a b',
    'c',
    '3. Third'
  ])
  expect(pages[0].join()).toContain('Drawn')
  expect(pages[0].join()).not.toContain('unseen')
  expect(info('-url')).toContain('https://example.org/')
})

popplerTest('a PDF is a figure, and the same input gives the same bytes', async () => {
  process.env.SOURCE_DATE_EPOCH = '1700000000'
  const {value} = await typeset('Inner page')
  const files = {'main.md': '![A page](inner.pdf)', 'inner.pdf': value}
  const [first, second] = [await typeset(files), await typeset(files)]
  delete process.env.SOURCE_DATE_EPOCH
  expect(first.text).toMatch(/Inner page.*A page/s)
  expect(Buffer.from(first.value).equals(second.value)).toBe(true)
})

for (const [standard, claim] of [
  ['a-2b', 'pdfaid:part>2'],
  ['ua-1', 'pdfuaid:part>1']
]) {
  popplerTest(`pdf.standard = ${standard}`, async () => {
    const main =
      '[[toc]]\n\n# One[^n]\n\n### Skipped $$x^2$$\n\n![A teal box](a.svg)[id=a]\n\n![](a.svg)[id=b]\n\n![](a.svg)\n\n[^n]: [$a]'
    const {info, value} = await typeset(
      {'main.md': main, 'a.svg': svg()},
      {settings: {...book, pdf: {standard}}}
    )
    expect(info('-meta')).toContain(claim)
    for (const alt of ['A teal box', 'x^2'])
      expect(Buffer.from(value).toString('latin1')).toContain(`(${alt})`)
  })
}

popplerTest('a picture in a heading is neither in the contents nor in the head', async () => {
  const main = `[[toc]]\n\n# Waves ![Logo](gone.png)\n\n${filler(12)}`
  const {pages, text} = await typeset({'main.md': main}, {settings: book})
  expect(pages.length).toBeGreaterThan(3)
  expect(text.match(/Logo/g)).toHaveLength(1)
})

popplerTest(
  'only the first frame of an animation is printed, and counts towards the limit',
  async () => {
    const frame = (background) =>
      sharp({create: {width: 40, height: 20, channels: 3, background}})
        .png()
        .toBuffer()
    const frames = await Promise.all(['red', 'green', 'blue'].map(frame))
    const gif = await sharp(frames, {join: {animated: true}})
      .gif()
      .toBuffer()
    const options = {limits: {pixels: 1000}, settings: {images: {max_width: 20}}}
    const {rules} = await typeset({'main.md': 'A ![B](a.gif)', 'a.gif': gif}, options)
    expect(rules).toEqual([])
  }
)
