import {describe, expect, test} from 'vitest'
import {citeFrom} from './support.ts'

const inStyle = (csl, bibtex, keys, language) =>
  citeFrom('refs.bib', bibtex, keys, {
    settings: {style: {csl}, ...(language && {metadata: {language}})}
  })
const plain = (bibtex) => citeFrom('refs.bib', bibtex, ['a'])

describe('in APA', () => {
  const by = 'author = {Ng, Al}, year = 2001'
  const cases = [
    [
      'book',
      `${by}, title = {The {Bayes} Way to DNA: A Well-Known {\\"U}ber McCoy}`,
      'Ng, A. (2001). The Bayes way to DNA: A well-known über McCoy.'
    ],
    [
      'book',
      `${by}, title = {Die Ganze Welt}, langid = {ngerman}`,
      'Ng, A. (2001). Die Ganze Welt.'
    ],
    ['book', `${by}, title = {Le Grand Monde}, language = {fr}`, 'Ng, A. (2001). Le Grand Monde.'],
    ['book', `${by}, title = {{Banks ' Risks "At Large}}`, expect.not.stringContaining('span')],
    [
      'book',
      `${by}, title = {On \\emph{Homo Sapiens} Today}`,
      'Ng, A. (2001). On Homo Sapiens today.'
    ],
    [
      'book',
      'author = {Cole, Al and others}, year = 2001, title = {T}',
      'Cole, A. et al. (2001). T.'
    ],
    [
      'book',
      'author = {Cole, Al and Doe, Bo and others}, year = 2001, title = {T}',
      'Cole, A., Doe, B., et al. (2001). T.'
    ],
    [
      'book',
      'author = {Ludwig van Beethoven}, year = 1800, title = {T}',
      'Beethoven, L. van. (1800). T.'
    ],
    [
      'book',
      'author = {Vincent van Gogh}, options = {useprefix}, year = 1880, title = {T}',
      'van Gogh, V. (1880). T.'
    ],
    [
      'article',
      'author = {Ng, Al}, title = {T}, journal = {\\mnras}, pubstate = {inpress}',
      'Ng, A. (in press). T. Monthly Notices of the Royal Astronomical Society.'
    ],
    [
      'article',
      `${by}, title = {T}, journal = {J}, volume = 2, pages = {7:1--7:15}`,
      'Ng, A. (2001). T. J, 2, 7:1–7:15.'
    ],
    [
      'inproceedings',
      `${by}, title = {T}, booktitle = {B}, number = 3, pages = {1--2}`,
      expect.stringContaining('1–2')
    ],
    [
      'patent',
      `${by}, title = {T}, type = {patentus}, number = 5`,
      expect.stringContaining('U.S. patent')
    ],
    ['report', `${by}, title = {T}, number = {99-02}`, expect.stringContaining('99-02')],
    [
      'article',
      `${by}, title = {T}, journal = {J}, number = {11-06-024}`,
      expect.stringContaining('11-06-024')
    ],
    [
      'incollection',
      `${by}, title = {T}, booktitle = {B}, pages = {7:1--7:15}, publisher = {Wiley and Sons}`,
      'Ng, A. (2001). T. In B (pp. 7:1–7:15). Wiley and Sons.'
    ],
    [
      'book',
      'author = {Cole, Al and Others and Doe, Bo}, year = 2001, title = {T}',
      'Cole, A., Doe, B., et al. (2001). T.'
    ],
    ['book', `${by}, title = {T}, note = {original-date: 1867}`, expect.stringContaining('1867')],
    [
      'book',
      'author = {Ng, Al a and {de la Rue Ltd}}, year = 2001, title = {{T }}',
      'Ng, A. a., & de la Rue Ltd. (2001). T.'
    ],
    [
      'book',
      `${by}, title = {T}, url = {http://a.org/b c papers2://publication/1}`,
      'Ng, A. (2001). T. http://a.org/b%20c'
    ],
    [
      'article',
      `${by}, title = {T}, journal = {J}, volume = 3, number = {1-2}, pages = {1-2}`,
      'Ng, A. (2001). T. J, 3(1-2), 1–2.'
    ],
    ['misc', `${by}, title = {T}, booktitle = {B}`, 'Ng, A. (2001). T.']
  ]

  test.each(cases)('@%s{%s}', (type, fields, text) => {
    expect(inStyle('apa', `@${type}{a, ${fields}}`, ['a'])).toMatchObject({
      items: [text],
      messages: []
    })
  })

  test('`and others` is no person in a citation', () => {
    const bibtex = '@misc{a, author = {Cole, Al and others}, year = 2001}'
    expect(inStyle('apa', bibtex, ['a']).marks).toEqual(['(Cole et al., 2001)'])
  })

  test('in a German document, only a title that is marked as English changes', () => {
    const bibtex = '@misc{a, title = {Alte Welt}} @misc{b, title = {Big World}, langid = {english}}'
    expect(inStyle('apa', bibtex, ['a', 'b'], 'de').items).toEqual([
      'Alte Welt. (o. J.).',
      'Big world. (o. J.).'
    ])
  })
})

test('British English has its own quotes and dates', () => {
  const csl = `<style xmlns="http://purl.org/net/xbiblio/csl" class="in-text" version="1.0"><citation><layout>
    <text variable="title" quotes="true" suffix=", "/><date variable="issued" form="text"/></layout></citation></style>`
  const cited = (language) =>
    citeFrom('refs.bib', '@misc{a, title = {T}, date = {2001-02-03}}', ['a'], {
      files: {'x.csl': csl},
      settings: {style: {csl: 'x.csl'}, metadata: {language}}
    })
  expect(cited('en-GB')).toMatchObject({marks: ['‘T’, 3 February 2001'], messages: []})
  expect(cited('en-US').marks).toEqual(['“T,” February 3, 2001'])
})

describe('inheritance', () => {
  test.each([
    [
      '@misc{a, title = {A}, xdata = {x, y}} @xdata{x, publisher = {P}} @xdata{y, xdata = {z}} @xdata{z, address = {Z}}',
      'A. P, Z.'
    ],
    ['@misc{a, title = {A}, year = 2001, crossref = {b}} @book{b, date = {1999}}', 'A. 2001.'],
    [
      '@article{a, author = {A B}, title = {A}, crossref = {b}} @periodical{b, title = {J}, year = 2001}',
      'A B. A. J, 2001.'
    ],
    [
      '@book{a, title = {One}, volume = 1, crossref = {b}} @mvbook{b, author = {A B}, title = {All}, year = 2001}',
      'A B. One. All, vol. 1, 2001.'
    ],
    ['@misc{b, title = {B}, ids = {old, a}}', 'B.'],
    ['@misc{a, title = {A}, xdata = {x}} @xdata{x, xdata = {x, a}}', 'A.']
  ])('%s', (bibtex, text) => {
    expect(plain(bibtex)).toMatchObject({items: [text], messages: []})
  })

  test('data that is not there warns', () => {
    expect(plain('@misc{a, xdata = {x}}').messages).toEqual(['refs.bib:1:1 entry-invalid'])
  })
})

describe('TeX', () => {
  const preamble = String.raw`@preamble{"\newcommand{\swap}[2]{#2#1} " # "\def\lab{Big Lab}\newcommand*\opt[1][x]{<#1>}\def\loop{\loop\loop}"}`
  const titled = (title) =>
    plain(`${preamble}\n@misc{a, title = {${title}}}\n@misc{b, title = {\\nope}}`)

  test('a percent sign beside a macro is text', () => {
    expect(titled(String.raw`5% of \lab{} in \url{a%20b}`).items).toEqual([
      '5% of Big Lab in a%20b.'
    ])
  })

  test('the macros of a preamble expand', () => {
    expect(titled(String.raw`\swap{a}{\lab}, \opt\opt[y]`)).toMatchObject({
      items: ['Big Laba, <x><y>.'],
      messages: []
    })
  })

  test.each([String.raw`\nope{x}`, String.raw`\loop`, String.raw`$\nope$`])(
    '%s warns in a cited entry',
    (title) => {
      const {messages, reasons} = titled(title)
      expect(messages).toEqual(['refs.bib:2:1 entry-tex-unknown'])
      expect(reasons[0]).toContain(title.replace(/\{.*/, ''))
    }
  )

  test.each(['', 'apa'])('math in a title is math, in the style %j', (csl) => {
    const {html, messages} = inStyle(
      csl,
      String.raw`@misc{a, author = {A B}, title = {Spin $\frac{1}{2}$ And $N$}}`,
      ['a']
    )
    expect(messages).toEqual([])
    expect(html).toContain('<mfrac><mn>1</mn><mn>2</mn></mfrac>')
    expect(html).toContain('<mi>N</mi>')
  })
})
