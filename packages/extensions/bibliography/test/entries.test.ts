import {describe, expect, test} from 'vitest'
import {cite, citeFrom} from './support.ts'

const define = (fields, options) => cite(`[a]:[${fields}]\n\n[^a]\n\n[[bib]]`, options)

describe('types', () => {
  const basics = 'author=A title=T date=2020'

  test.each([
    [
      `article ${basics} journal=J volume=1 number=2 pages=3-4`,
      'A. T. J, vol. 1, no. 2, pp. 3–4, 2020.'
    ],
    [`book ${basics} publisher=P series=S address=X edition=2`, 'A. T. S, 2nd ed., P, X, 2020.'],
    ['booklet title=T how_published=H note=N', 'T. H. N.'],
    [`in_book ${basics} position="ch. 3" publisher=P`, 'A. T. ch. 3, P, 2020.'],
    [`in_collection ${basics} publisher=P editor=E booktitle=B`, 'A. T. In B, ed. E, P, 2020.'],
    ['manual title="Why?" organization=O edition=Revised', 'Why? Revised, O.'],
    ['misc', 'a'],
    ['repository author=A title=T cms=Git license=MIT', 'A. T. Git, MIT.'],
    [`tech_report ${basics} institution=I number=7`, 'A. T. no. 7, I, 2020.'],
    [`TechReport ${basics} institution=I`, 'A. T. I, 2020.'],
    [`thesis ${basics} school=S`, 'A. T. S, 2020.'],
    ['unpublished author="{The Example Team}" title=T', 'The Example Team. T.'],
    [
      'website url=https://example.org accessed-at=2020-08-20',
      'https://example.org (accessed August 20, 2020)'
    ]
  ])('%s', (fields, text) => {
    expect(define(`type=${fields}`)).toMatchObject({items: [text], messages: []})
  })

  test.each([
    ['url=https://example.org', 'website'],
    ['title=T', 'misc']
  ])('with no type, %s is a %s', (fields, type) => {
    expect(define(fields, {settings: {style: {bib_ref_display: '{{type}}'}}}).marks).toEqual([type])
  })

  test.each([
    [
      'type=book title=T',
      'entry-missing-field',
      'The book `a` lacks `author`, `publisher`, `date`'
    ],
    ['type=bok title=T', 'entry-invalid', 'Did you mean `book`?'],
    ['title=T autor=A', 'entry-unknown-field', 'Did you mean `author`?'],
    ['title=T num=1', 'entry-unknown-field', 'Unknown field `num`']
  ])('%s warns, and the entry still renders', (fields, rule, reason) => {
    const {items, messages, reasons} = define(fields)
    expect(items).toEqual(['T.'])
    expect(messages).toEqual([`main.md:1:1 ${rule}`])
    expect(reasons[0]).toContain(reason)
  })

  test('a field of the author’s own is known once the label shows it', () => {
    const settings = {style: {bib_ref_display: '{{short-name}}'}}
    expect(define('short-name=X', {settings})).toMatchObject({marks: ['X'], messages: []})
  })

  test('values are text, and only web addresses are links', () => {
    const {html} = define('title="<i>*x*</i>" url="javascript:alert(1)"')
    expect(html).toContain('<em>&lt;i>*x*&lt;/i></em>. javascript:alert(1)</li>')
  })
})

describe('dates', () => {
  test.each([
    ['20.08.2020', 'August 20, 2020'],
    ['1.2.2020', 'February 1, 2020'],
    ['08/20/2020', 'August 20, 2020'],
    ['02/02/2020', 'February 2, 2020'],
    ['20-08-2020', 'August 20, 2020'],
    ['20/08/2020', 'August 20, 2020'],
    ['2020-08-20T23:00:00-05:00', 'August 20, 2020'],
    ['2020-08', 'August 2020'],
    ['2020', '2020']
  ])('%s', (date, text) => {
    expect(define(`date="${date}"`)).toMatchObject({items: [`${text}.`], messages: []})
  })

  describe.each([
    ['main.md', '[k]:[title=T date=03/04/2020]'],
    ['a.toml', '[k]\ntitle = "T"\ndate = "03/04/2020"'],
    ['a.bib', '@misc{k, title = {T}, date = {03/04/2020}}'],
    ['b.bib', '@misc{k, title = {T}, year = {03/04/2020}}'],
    ['a.json', '[{"id": "k", "type": "document", "title": "T", "issued": {"raw": "03/04/2020"}}]'],
    ['a.ris', 'TY  - GEN\nID  - k\nTI  - T\nPY  - 03/04/2020\nER  - ']
  ])('with two readings, in %s', (name, content) => {
    test.each([
      ['en-US', 'March 4, 2020'],
      ['en-GB', '3 April 2020'],
      ['fr', '3 avril 2020'],
      ['en', '03/04/2020'],
      ['en-CA', '03/04/2020'],
      ['ja', '03/04/2020']
    ])('follow the language %s', (language, date) => {
      const {items, messages} = cite(
        `${name === 'main.md' ? content : `<[${name}]`}\n\nx[^k]\n\n[[bib]]`,
        {
          files: name === 'main.md' ? {} : {[name]: content},
          settings: {metadata: {language}}
        }
      )
      expect(items).toEqual([`T. ${date}.`])
      expect(messages).toEqual(
        date.includes('/') ? [expect.stringMatching(`^${name}:1:. entry-invalid`)] : []
      )
    })
  })

  test.each(['30.02.2020', '13/13/2020', '2020-00', 'soon'])('%s warns and stays', (date) => {
    expect(define(`date=${date}`)).toMatchObject({
      items: [`${date}.`],
      messages: ['main.md:1:1 entry-invalid']
    })
  })

  test('in the document’s language', () => {
    const settings = {metadata: {language: 'de'}}
    expect(define('date=2020-03-01', {settings}).items).toEqual(['1. März 2020.'])
  })
})

describe('definitions', () => {
  test('a link definition is a link and a website', () => {
    const {html, items} = cite(
      '[x][Site] [^site]\n\n[[bib]]\n\n[Site]: https://example.org "Title"'
    )
    expect(html).toContain('<a href="https://example.org" title="Title">x</a>')
    expect(html).toContain('<li id="bib-Site">')
    expect(items).toEqual(['Title. https://example.org'])
  })

  test('one with a relative target is no entry, and an entry beats one', () => {
    expect(cite('[^a]\n\n[a]: b.md').messages).toEqual(['main.md:1:1 citation-unknown'])
    expect(cite('[^a]\n\n[[bib]]\n\n[a]: https://example.org\n[a]:[title=T]').items).toEqual(['T.'])
  })

  test('an entry counts in a quote, and in a later file', () => {
    const files = {'end.md': '> [a]: [title=T]'}
    expect(cite('[^A]\n\n[[bib]]\n\n<[end.md]', {files}).items).toEqual(['T.'])
  })

  test('a second entry with a key replaces the first, and warns unless it is the same', () => {
    const {items, reasons} = cite(
      '[a]:[title=One]\n[a]:[title=Two]\n[a]:[title=Two]\n\n[^a]\n\n[[bib]]'
    )
    expect(items).toEqual(['Two.'])
    expect(reasons).toEqual(['This replaces the entry `a` at main.md:1:1'])
  })

  test.each([
    '[a]:[title=T] more',
    '[a]:[title="T]',
    '[a]:[words]',
    '    [a]:[title=T]',
    '\\[a]:[title=T]',
    '[a] :[title=T]'
  ])('%j is no entry', (source) => {
    expect(cite(`[^a]\n\n${source}`).messages).toContain('main.md:1:1 citation-unknown')
  })
})

describe('TOML', () => {
  test('the default file is read, in any letter case, with lists and dates', () => {
    const toml =
      '[a]\nType = "unpublished"\nauthor = ["B, A", "D, C"]\ntitle = 1984\ndate = 2020-08-20'
    expect(cite('[^a]\n\n[[bib]]', {files: {'bibliography.TOML': toml}})).toMatchObject({
      items: ['B, A; D, C. 1984. August 20, 2020.'],
      messages: []
    })
  })

  test.each(['__proto__', 'constructor', 'fig:ü', '書'])('the key %s', (key) => {
    expect(citeFrom('refs.toml', `["${key}"]\ntitle = "T"`, [key]).items).toEqual(['T.'])
  })

  test('mistakes are reported where they stand', () => {
    const toml = 'x = 1\n\n[a]\ntype = "website"\n\n[b.c]\ntitle = "T"'
    expect(citeFrom('a.bib.toml', toml, []).messages).toEqual([
      'a.bib.toml:1:1 entry-invalid',
      'a.bib.toml:3:1 entry-missing-field',
      'a.bib.toml:6:1 entry-invalid'
    ])
  })
})
