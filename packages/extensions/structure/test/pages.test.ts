import {VFile} from 'vfile'
import {expect, test, vi} from 'vitest'
import {convert, formatter, html, pipeline} from '../../../../test/support/pipeline.ts'

const inClass = (name, metadata = {}) => ({
  files: {'a.pdf': 'x'},
  settings: {style: {class: name}, metadata}
})
const article = inClass('article')
const textOf = (page) => page.replace(/<[^>]*>/g, '')

test.each([
  ['CO~2~ C~6~H~12~', 'CO<sub>2</sub> C<sub>6</sub>H<sub>12</sub>'],
  ['K~*m*~ x~-1~', 'K<sub><em>m</em></sub> x<sub>-1</sub>'],
  ['a ~b~ c~d e~ f~~g~~', 'a <del>b</del> c<del>d e</del> f<del>g</del>'],
  ['CO\\~2\\~', 'CO~2~'],
  ['```{=html}\n<hr>\n```\n\n```{=typst}\n#x\n```\n\nText', '<hr>\n<p>Text'],
  ['<[a.pdf][pages="2-3" caption="The paper"]', '<a href="a.pdf#page=2">The paper</a>'],
  ['[[begin:landscape]]\nText\n[[end:landscape]]', '<div class="snek-landscape">'],
  ['[[begin:lang]][tag=he]\nText\n[[end:lang]]', '<div lang="he" dir="rtl">'],
  ['[[begin:lang]][tag=de]\n"a"\n[[end:lang]]\n\n"b"', '„a“</p>\n</div>\n<p>“b”'],
  ['![](a.pdf)[id=a place=page page=2]', 'snek-own-page'],
  ['[[begin:proof]]\n$$$\nx\n$$$\n[[end:proof]]', '<span class="snek-equation-number">∎</span>']
])('in a class, %j', (source, wanted) => {
  expect(html(source, article)).toContain(wanted)
})

test('without a class, single tildes strike through', () => {
  expect(html('CO~2~')).toBe('<p>CO<del>2</del></p>')
})

test('a subscript is written back as it was typed', () => {
  const value = '---\nstyle: {class: book}\n---\n\nCO~2~\n'
  expect(String(formatter.processSync(new VFile({value})))).toBe(value)
})

test.each([
  ['<[a.pdf][pages="3-1"]', 'metadata-invalid'],
  ['[[begin:lang]]\nText\n[[end:lang]]', 'language-missing']
])('%j warns', (source, rule) => {
  expect(convert(source, article).messages).toEqual([expect.stringContaining(rule)])
})

test('no line ends at the spaces of French punctuation', () => {
  const page = html('« *oui* » ; `a ;` non\n!', {settings: {metadata: {language: 'fr'}}})
  expect(textOf(page).replaceAll('\u00a0', '_')).toBe('«_oui_»_; a ; non_!')
})

test.each([
  ['en', '1 January 2027'],
  ['en-US', 'January 1, 2027'],
  ['de', '1. Januar 2027']
])('a title page in %s has its lines, and the date %s', (language, date) => {
  vi.stubEnv('SOURCE_DATE_EPOCH', String(Date.UTC(2027, 0, 1) / 1000))
  const page = html('[[titlepage]][lines="One; Two"]', {settings: {metadata: {language}}})
  vi.unstubAllEnvs()
  expect(textOf(page).trim().split('\n')).toEqual(['One', 'Two', date])
})

test('an article prints its keywords, and numbers shared affiliations', () => {
  const author = [
    {name: 'Ann', affiliation: ['North', 'South']},
    {name: 'Bo', affiliation: 'North'}
  ]
  const source = '[[titlepage]][date=""]\n\n[[begin:abstract]]\nText\n[[end:abstract]]'
  const page = html(source, inClass('article', {author, keywords: ['a', 'b']}))
  expect(textOf(page).replace(/\s+/g, ' ').trim()).toBe(
    'Ann1,2, Bo1 1 North 2 South Abstract Text Keywords: a, b'
  )
})

test("a book's abstract is in its contents", () => {
  const source =
    '[[frontmatter]]\n\n# Declaration\n\n[[begin:abstract]]\nText\n[[end:abstract]]\n\n[[toc]]\n\n[[mainmatter]]\n\n# One'
  const page = html(source, inClass('book'))
  expect(page.match(/(?<=href="#)\w+/g)).toEqual(['declaration', 'abstract', 'one'])
  expect(page).toContain('id="abstract"')
})

test("Pandoc's attributes turn pages, place figures and name languages", async () => {
  const source = '::: {.landscape lang=de}\n"a" ["b"]{lang=fr}\n\n![C](a.pdf){fig-pos=p}\n:::'
  const page = String(await pipeline({...article, dialects: ['quarto']}).process(source))
  expect(page).toMatch(/snek-landscape.*„a“.*«\u00a0b\u00a0».*snek-own-page/s)
})
