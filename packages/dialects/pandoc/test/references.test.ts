import {describe, expect, test} from 'vitest'
import {read, withWorks} from './support.ts'

describe('citations', () => {
  test.each([
    ['[@knuth]', '(Knuth 1984)'],
    ['@knuth says', 'Knuth (1984) says'],
    ['@{knuth}', 'Knuth (1984)'],
    ['@knuth [p. 3] says', 'Knuth (1984, 3) says'],
    ['[-@knuth]', '(1984)'],
    ['[@knuth; @lamport]', '(Knuth 1984; Lamport 1986)'],
    ['[see @knuth, pp. 3--5 and *more*]', '(see Knuth 1984, 3–5 and more)'],
    ['\\cite[p.~3]{knuth}', '(Knuth 1984, 3)'],
    ['\\textcite{knuth}', 'Knuth (1984)']
  ])('%s', (value, expected) => {
    const {text, messages} = read(withWorks(value))
    expect(text.split(' Knuth, Donald')[0]).toBe(expected)
    expect(messages).toEqual([])
  })

  test.each([
    ['::: {#refs}\n:::', '', /^\(Knuth 1984\) Knuth.*end$/],
    ['<div id="refs"></div>', '', /^\(Knuth 1984\) Knuth.*end$/],
    ['\\printbibliography\n\n\\printbibliography', '', /^\(Knuth 1984\) Knuth[^K]*end$/],
    ['', '', /^\(Knuth 1984\) end Knuth[^L]*$/],
    ['', 'nocite: "@*"\n', /Knuth.*Lamport/],
    ['', 'reference-section-title: Works\n', /end Works Knuth/],
    ['', 'suppress-bibliography: true\n', /^\(Knuth 1984\) end$/]
  ])('the list, with %j and %j', (place, metadata, expected) => {
    const value = `---\nbibliography: refs.bib\n${metadata}---\n\n[@knuth]\n\n${place}\n\nend`
    expect(read(value).text).toMatch(expected)
  })

  test('a heading at the very end is that of the list, and has no number', () => {
    expect(read(withWorks('# A {#sec-a}\n\n@sec-a [@knuth]\n\n# Works')).text).toMatch(
      /^1.A.*\) Works/
    )
  })

  test('several chapters with a place list their own works, and a last one lists all', () => {
    const chapters = ['[@knuth]', '[@lamport]', ''].map(
      (text) => `# C\n\n${text}\n\n::: {#refs}\n:::\n\n`
    )
    const lists = read(withWorks(chapters.join(''))).shape.match(/<ol>.*?<\/ol>/gs)
    expect(lists.map((list) => list.match(/Knuth|Lamport/g).join())).toEqual([
      'Knuth',
      'Lamport',
      'Knuth,Lamport'
    ])
  })

  test('a heading of the first level may stand over each chapter’s list', () => {
    const chapters = ['[@knuth]', '[@lamport]'].map(
      (text) => `# C\n\n${text}\n\n# References\n\n::: {#refs}\n:::\n\n`
    )
    const lists = read(withWorks(chapters.join(''))).shape.match(/<ol>.*?<\/ol>/gs)
    expect(lists.map((list) => list.match(/Knuth|Lamport/g).join())).toEqual(['Knuth', 'Lamport'])
  })

  test('references in one pair of brackets are one phrase', () => {
    const figures = ['a', 'b', 'c'].map((id) => `![X](a.png){#fig-${id}}\n\n`).join('')
    expect(read(`${figures}[@fig-a; @fig-b; @fig-c]`).text).toMatch(/Figures 1–3$/)
  })

  test('an unknown key is told where it stands', () => {
    expect(read(withWorks('[@knuth;\nsee @knth] and @lampor')).messages).toEqual([
      'main.md:6:5 citation-unknown',
      'main.md:6:16 citation-unknown'
    ])
  })
})

describe('references', () => {
  test.each([
    [
      '![A](a.png){#fig-a}',
      '@fig-a, @Fig-a, [@fig-a], [-@fig-a]',
      'Figure 1, Figure 1, Figure 1, 1'
    ],
    ['![A](a.png){#fig:a}', '[Picture @fig:a] and \\ref{fig:a}', 'Picture 1 and 1'],
    ['![A\\label{a}](a.png)', '\\autoref{a}', 'Figure 1'],
    ['a|b\n-|-\n1|2\n\n: A {#tbl:a}', '@tbl:a', 'Table 1'],
    ['::: {#tbl-a}\na|b\n-|-\n1|2\n\nA\n:::', '@tbl-a', 'Table 1'],
    ['$$x$$ {#eq-a}', '@eq-a', 'Equation 1'],
    ['\\begin{align}\nx \\label{a} \\\\\n\ny \\label{b}\n\\end{align}', '\\eqref{b}', '(2)'],
    ['```{#lst-a .js lst-cap="A"}\nb\n```', '@lst-a', 'Listing 1'],
    ['```js\nb\n```\n\n: A {#lst:a}', '@lst:a', 'Listing 1'],
    ['# A {-}\n\n# B\n\n## C {#sec:c}', '@sec:c', 'Section 1.1'],
    ['---\nautoSectionLabels: true\n---\n\n# A b', '@sec:a-b', 'Section 1'],
    ['---\ndocumentclass: book\n---\n\n# A\n\n\\appendix\n\n# B {#sec-b}', '@sec-b', 'Appendix A'],
    ['::: {layout-ncol=2}\n![A](a.png){#fig-a}\n\n![B](a.png){#fig-b}\n:::', '@fig-b', 'Figure 2'],
    ['::: {#fig-a}\n![A](a.png){#fig-b}\n\n![B](a.png){#fig-c}\n\nC\n:::', '@fig-c', 'Figure 1b'],
    [
      '<div id="fig:a">\n![A](a.png){#fig:b}\n\n![B](a.png){#fig:c}\n\nC\n</div>',
      '@fig:a; @fig:c',
      'Figure 1; Figure 1b'
    ]
  ])('to %j', (target, reference, expected) => {
    const {text, messages} = read(`${target}\n\nSee ${reference}`)
    expect(text.split('See ')[1]).toBe(expected)
    expect(messages).toEqual([])
  })

  test('an unknown one is told where it stands, without advice on Snekdown’s syntax', () => {
    expect(read('a\n\nSee @fig-a.')).toMatchObject({
      messages: ['main.md:3:5 reference-unknown'],
      reasons: ['Nothing has the id `fig-a`']
    })
  })
})

test('a raised citation stands right after its word', () => {
  const csl = `<style xmlns="http://purl.org/net/xbiblio/csl" class="in-text" version="1.0"><citation>
<layout vertical-align="sup"><text variable="citation-number"/></layout></citation></style>`
  const value = '---\nbibliography: refs.bib\ncsl: a.csl\n---\n\nTides [@knuth] rise'
  expect(read(value, {files: {'a.csl': csl}}).text).toBe('Tides1 rise')
})

test('a CSL style may name `URL` in small letters, as Pandoc allows', () => {
  const csl = `<style xmlns="http://purl.org/net/xbiblio/csl" class="in-text" version="1.0"><citation>
<layout><text variable="url"/></layout></citation></style>`
  const files = {'a.csl': csl, 'refs.bib': '@misc{a, title = {A}, url = {https://e.org}}'}
  expect(read('---\nbibliography: refs.bib\ncsl: a.csl\n---\n\n[@a]', {files}).text).toBe(
    'https://e.org'
  )
})

test('a CSL style’s only layout counts for every language', () => {
  const csl = `<style xmlns="http://purl.org/net/xbiblio/csl" class="in-text" version="1.0">
<citation><layout locale="fr"><text variable="title"/></layout></citation>
<bibliography><layout locale="fr"><text variable="title" suffix="."/></layout></bibliography></style>`
  const files = {'a.csl': csl, 'refs.bib': '@misc{a, title = {Tides}}'}
  expect(read('---\nbibliography: refs.bib\ncsl: a.csl\n---\n\n[@a]', {files})).toMatchObject({
    text: 'Tides Tides.',
    messages: []
  })
})

test('a CSL style may have a word of its own for `and`', () => {
  const csl = `<style xmlns="http://purl.org/net/xbiblio/csl" class="in-text" version="1.0"><citation>
<layout><names variable="author"><name and=" y "/></names></layout></citation></style>`
  const files = {'a.csl': csl, 'refs.bib': '@misc{a, title = {A}, author = {Ann and Bo}}'}
  expect(read('---\nbibliography: refs.bib\ncsl: a.csl\n---\n\n[@a]', {files})).toMatchObject({
    text: 'Ann and Bo',
    messages: []
  })
})

test('`&amp;` in an exported entry is an ampersand', () => {
  const files = {'refs.bib': String.raw`@misc{a, title = {A &amp; B \&amp; C}}`}
  expect(read('---\nbibliography: refs.bib\n---\n\n[@a]', {files}).text).toContain(
    'A &amp; b &amp; c'
  )
})
