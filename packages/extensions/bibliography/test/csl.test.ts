import {readFileSync} from 'node:fs'
import locales from '@citation-js/plugin-csl/lib/locales.json'
import {platform} from '@snekdown/core'
import {describe, expect, onTestFinished, test, vi} from 'vitest'
import {cite, textOf} from './support.ts'

const note = readFileSync(new URL('note.csl', import.meta.url), 'utf8')
const bibtex = `
@book{knuth, author = {Knuth, Donald E.}, title = {The {TeXbook}}, publisher = {Addison-Wesley}, year = 1984}
@book{mf, author = {Knuth, Donald E.}, title = {Literate Programming}, publisher = {CSLI}, year = 1984}
@book{kr, author = {Brian W. Kernighan and Dennis M. Ritchie}, title = {The {C} Programming Language},
  publisher = {Prentice Hall}, year = 1978, doi = {https://doi.org/10.5555/7519}}
@misc{w3c, author = {{World Wide Web Consortium}}, title = {EPUB}}`

const styled = (csl, source, {language, files} = {}) =>
  cite(source, {
    files: {'refs.bib': bibtex, 'note.csl': note, ...files},
    settings: {
      style: {csl},
      imports: {included_bibliography: ['refs.bib']},
      ...(language && {metadata: {language}})
    }
  })
const line = (...args) => textOf(styled(...args).html.split('\n')[0])
const notes = (source) =>
  (styled('note.csl', source).html.match(/<li.*?<\/li>/gs) ?? []).map((item) =>
    textOf(item).replace(/ ↩/, '')
  )

describe('author and date', () => {
  test('citations link to a sorted list', () => {
    const {html, items, messages} = styled('apa', 'See[^knuth][page=12] [^kr].\n\n[[bib]]')
    expect(messages).toEqual([])
    expect(html).toContain(
      '<p>See<span class="snek-cite"> (<a href="#bib-kr">Kernighan &amp; Ritchie, 1978</a>; <a href="#bib-knuth">Knuth, 1984</a>, p. 12)</span>.</p>'
    )
    expect(html).toContain('<ol class="snek-bib snek-bib-csl">\n<li id="bib-kr">')
    expect(html).toContain('<em>The TeXbook</em>')
    expect(html).toContain('<a href="https://doi.org/10.5555/7519">')
    expect(items).toEqual([
      'Kernighan, B. W., & Ritchie, D. M. (1978). The C programming language. Prentice Hall. https://doi.org/10.5555/7519',
      'Knuth, D. E. (1984). The TeXbook. Addison-Wesley.'
    ])
  })

  test.each([
    ['[^knuth] and [^mf]', '(Knuth, 1984b) and (Knuth, 1984a)'],
    ['Knuth [^knuth][author=false pages=3-4]', 'Knuth (1984, pp. 3–4)'],
    ['[^knuth][chapter=2 page=7]', '(Knuth, 1984, ch. 2, p. 7)'],
    ['[^knuth][equation=4]', '(Knuth, 1984, eq. 4)'],
    ['[^w3c]', '(World Wide Web Consortium, n.d.)']
  ])('%s', (source, text) => {
    expect(line('apa', source)).toBe(text)
  })

  test.each([
    ['Ada Lovelace, Charles Babbage', 'Lovelace & Babbage'],
    ['Lovelace, Ada; Babbage, Charles', 'Lovelace & Babbage'],
    ['Lovelace, Ada and Charles Babbage', 'Lovelace & Babbage'],
    ['van Gogh, Vincent W.', 'van Gogh'],
    ['{The Example Team}', 'The Example Team']
  ])('the typed author %j', (author, text) => {
    expect(line('apa', `[^a]\n\n[a]:[author="${author}" date=1843]`)).toBe(`(${text}, 1843)`)
  })

  test('with no list there is a tooltip and no link', () => {
    expect(styled('harvard', '[^knuth]').html).toBe(
      '<p><span class="snek-cite" title="Knuth, D.E. (1984) The TeXbook. Addison-Wesley.">(Knuth, 1984)</span></p>'
    )
  })

  test('values stay text', () => {
    const entry =
      '[constructor]:[author="<b>x</b>" title="<i>y</i> &#60; <script>" url="javascript:z"]'
    const {html, items} = styled(
      'apa',
      `[^constructor][page="<sup>1</sup>"]\n\n${entry}\n\n[[bib]]`
    )
    expect(html).not.toMatch(/<(?:b|strong|sup|script)>|href="javascript/)
    expect(items).toEqual(['<b>x</b>. (n.d.). <i>y</i> &#60; <script>. javascript:z'])
  })
})

describe('numbers', () => {
  test('a run collapses, and its ends are links', () => {
    const {html, items} = styled('vancouver', 'a [^kr][^mf][^knuth]\n\n[[bib]]')
    expect(html).toContain('(<a href="#bib-kr">1</a>–<a href="#bib-knuth">3</a>)')
    expect(items[2]).toBe('3. Knuth DE. The TeXbook. Addison-Wesley; 1984.')
  })

  test('a locator shows even if the style has no place for one', () => {
    expect(line('vancouver', '[^kr][page=5]')).toBe('(1, p. 5)')
  })
})

describe('notes', () => {
  test('citations become footnotes, in turn with the author’s', () => {
    const source = 'a[^knuth] b[^knuth][page=3] c[^n] d[^knuth] e[^kr][^mf]\n\n[^n]: Compare [^w3c]'
    expect(notes(source)).toEqual([
      'Donald E. Knuth, The TeXbook.',
      'Ibid., 3.',
      'Compare (World Wide Web Consortium, EPUB)',
      'Knuth, note 1.',
      'Brian W. Kernighan, Dennis M. Ritchie, The C programming language; Donald E. Knuth, Literate programming.'
    ])
  })

  test.each([
    ['old [^kr].', 'old.1'],
    ['old[^kr][^mf], yes', 'old,1 yes'],
    ['*old* [^kr]?', 'old?1'],
    ['“old” [^kr].', '“old.”1'],
    ['(old [^kr]).', '(old).1'],
    ['old [^kr] and [^mf]', 'old1 and2'],
    ['etc. [^kr].', 'etc.1']
  ])('the mark in %s follows the punctuation', (source, expected) => {
    expect(line('note.csl', source)).toBe(expected)
  })

  test('in French the mark stays before it', () => {
    expect(line('note.csl', 'vieux [^kr].', {language: 'fr'})).toBe('vieux1.')
  })

  test.each([
    ['b[^knuth][prefix=see page=14]', 'See ibid., 14.'],
    ['b[^n]\n\n[^n]: Compare [^knuth][page=30] too.', 'Compare (ibid., 30) too.'],
    ['b[^n]\n\n[^n]: As [^knuth][narrative page=3] says.', 'As Knuth, ibid., 3 says.'],
    ['b[^n]\n\n[^n]: [^knuth][page=30].', 'Ibid., 30.'],
    ['b[^n] c[^knuth]\n\n[^n]: [^kr] and [^knuth]', 'Knuth, note 1.']
  ])('%j', (source, expected) => {
    expect(notes(`a[^knuth] ${source}`).at(-1)).toBe(expected)
  })

  test('a note between two citations rules out “ibid.”', () => {
    expect(notes('a[^knuth] b[^n] c[^knuth]\n\n[^n]: Aside.')[2]).toBe('Knuth, note 1.')
  })

  test('a citation in a heading is one footnote, with a table of contents too', () => {
    expect(styled('note', '[[toc]]\n\n# A[^knuth]').html.match(/data-footnote-ref/g)).toHaveLength(
      1
    )
  })
})

describe('a style that prints only books', () => {
  const layout = '<layout><choose><if type="book"><text variable="title"/></if></choose></layout>'
  const xml = `<style class="in-text" version="1.0"><citation>${layout}</citation><bibliography>${layout}</bibliography></style>`
  const {html, messages} = styled('x.csl', '[^w3c], [^mf]\n\n[[bib]]', {files: {'x.csl': xml}})

  test('lists them under their own keys, and links to nothing else', () => {
    expect(html).toContain('id="bib-mf">Literate programming<')
    expect(html).not.toContain('bib-w3c')
  })

  test('cites another work by its key, with a warning', () => {
    expect(textOf(html)).toMatch(/^w3c, Literate programming/)
    expect(messages).toEqual(['refs.bib:6:1 entry-missing-field'])
  })
})

test('a dependent style finds its parent beside it, or among those built in', () => {
  const child = (parent) =>
    `<style xmlns="x"><info><link href="http://example.org/${parent}" rel="independent-parent"/></info></style>`
  expect(line('x.csl', '[^kr]', {files: {'x.csl': child('ieee')}})).toBe('[1]')
  expect(styled('x.csl', '[^kr]', {files: {'x.csl': child('note')}}).html).toContain('footnote')
})

test('without its parent, it warns and uses a style of its kind', () => {
  const xml = `<style xmlns="x"><info><link href="http://example.org/gone" rel="independent-parent"/>
    <category citation-format="author-date"/></info></style>`
  const {marks, messages} = styled('x.csl', '[^kr]', {files: {'x.csl': xml}})
  expect(marks).toEqual(['(Kernighan and Ritchie 1978)'])
  expect(messages).toEqual([expect.stringContaining('csl-parent-missing')])
})

test.each([
  ['https://example.org/styles/ieee', '[1]', []],
  ['https://example.org/chicago-author-date.csl?raw=1', '(Kernighan and Ritchie 1978)', []],
  ['https://example.org/nature.csl', '(Kernighan and Ritchie 1978)', ['csl-not-fetched']]
])('without the network, a built-in style stands in for %s', (address, mark, warnings) => {
  const {marks, messages} = styled(address, '[^kr]')
  expect(marks).toEqual([mark])
  expect(messages).toEqual(warnings.map((rule) => expect.stringContaining(rule)))
})

test('CSL JSON keeps newer roles, `circa` and `season`', () => {
  const xml = `<style class="in-text" version="1.0"><citation><layout><group delimiter=" "><names variable="host"/>
    <choose><if is-uncertain-date="issued"><text term="circa"/></if></choose>
    <date variable="issued" form="text"/></group></layout></citation></style>`
  const issued = {'date-parts': [[1990]], circa: true, season: 2}
  const json = JSON.stringify([
    {id: 'p', type: 'broadcast', title: 'T', host: [{family: 'Ng'}], issued}
  ])
  const files = {'x.csl': xml, 'p.json': json}
  expect(line('x.csl', '<[p.json]\n\n[^p]', {files})).toBe('Ng circa Summer 1990')
})

describe('languages', () => {
  test.each(['de', 'de-AT'])('%s', (language) => {
    expect(line('apa', '[^w3c][page=2]', {language})).toBe(
      '(World Wide Web Consortium, o. J., S. 2)'
    )
  })

  test.each([
    ['it', 's.d., pag. 2'],
    ['pt-BR', '[s.d.], p. 2'],
    ['pt', 'sem data, p. 2'],
    ['no', 'udatert, s. 2'],
    ['pl', 'b.d., s. 2'],
    ['ru', 'б. д., с. 2'],
    ['ja', '日付なし, p. 2'],
    ['zh-Hans', '不详, 页 2'],
    ['zh-Hant', '不詳, 頁 2'],
    ['ar', 'د.ت, ص 2']
  ])('%s has its own words', (language, words) => {
    const {html, messages} = styled('apa', '[^w3c][page=2]', {language})
    expect(textOf(html).replace(/\s/g, ' ')).toContain(words)
    expect(messages).toEqual([])
  })

  test('one without a locale warns, and names the file that would supply it', () => {
    const {messages, reasons} = styled('apa', '[^w3c]', {language: 'sw'})
    expect(messages).toEqual(['main.md csl-locale-missing'])
    expect(reasons[0]).toContain('`locales-sw.xml`')
  })

  test('a locale file is read', () => {
    const locale = locales['en-US'].replace('en-US', 'it-IT').replace('>n.d.<', '>senza<')
    expect(line('apa', '[^w3c]', {language: 'it', files: {'locales-it-IT.xml': locale}})).toContain(
      'senza'
    )
  })

  test('a locale file may lie beside the works', () => {
    const locale = locales['en-US'].replace('en-US', 'it-IT').replace('>n.d.<', '>senza<')
    const {html, messages} = cite('[^w3c]', {
      files: {'public/refs.bib': bibtex, 'public/locales-it-IT.xml': locale},
      bibliography: {csl: 'apa', sources: ['public/refs.bib']},
      settings: {metadata: {language: 'it'}}
    })
    expect(messages).toEqual([])
    expect(html).toContain('senza')
  })
})

describe('mistakes', () => {
  const dependent =
    '<style xmlns="x"><info><link href="http://example.org/nature" rel="independent-parent"/></info></style>'

  test.each([
    ['appa', '', 'csl-invalid', 'Did you mean `apa`?'],
    ['nature', '', 'csl-invalid', 'put `nature.csl` beside'],
    ['nope.csl', '', 'file-missing', 'nope.csl'],
    ['../up.csl', '', 'outside-root', 'up.csl'],
    ['https://example.org/a.csl', '', 'csl-not-fetched', '--allow-remote'],
    ['x.csl', 'Hello', 'csl-invalid', 'is not a CSL style'],
    ['x.csl', dependent, 'csl-invalid', 'http://example.org/nature'],
    ['x.csl', note.replace('<text term="ibid"/>', '<nonsense/>'), 'csl-invalid', 'cannot be used']
  ])('%s %#', (csl, content, rule, reason) => {
    const {messages, reasons} = cite('[^a]\n\n[a]:[title=A]', {
      files: {'Manifest.toml': `[style]\ncsl = "${csl}"`, 'x.csl': content}
    })
    expect(messages).toEqual([`Manifest.toml:2:1 ${rule}`])
    expect(reasons[0]).toContain(reason)
  })

  test('without the packages, one line says how to get them', () => {
    const load = vi.spyOn(platform, 'load').mockImplementation((_, importIt) => importIt())
    onTestFinished(() => load.mockRestore())
    expect(styled('apa', '[^knuth]').reasons).toEqual([
      'CSL styles need two more packages. Run `npm install citeproc@2.4.63 @citation-js/plugin-csl@0.7`'
    ])
    expect(styled('', '[^knuth]').messages).toEqual([])
  })
})
