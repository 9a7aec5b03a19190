import {eachNode} from '@snekdown/model'
import rehypeStringify from 'rehype-stringify'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import remarkStringify from 'remark-stringify'
import {unified} from 'unified'
import {expect, test} from 'vitest'
import {convert} from '../../../../test/support/pipeline.ts'
import remarkBibliography from '../src/index.ts'

const item = {
  id: 'roe2020',
  type: 'book',
  title: 'Bees',
  author: [{family: 'Roe', given: 'Al'}],
  issued: {'date-parts': [[2020]]}
}
const files = {'data/refs.bib': '@book{doe, author = {Jo Doe}, title = {Ants}, year = 2019}'}
const options = {files, sources: ['data/refs.bib', item], csl: 'apa', atSign: true}

function cite(text, more = {}) {
  const result = convert(text, {...options, ...more}, remarkBibliography)
  return {
    ...result,
    lines: result.html
      .replace(/<[^>]*>/g, '')
      .split('\n')
      .filter(Boolean)
  }
}

test('reads groups, locators and narrative keys, and lists the works at the end', () => {
  const {lines, messages} = cite('[see @doe, p. 3; @roe2020], @doe [chap. 2] and [-@roe2020].')
  expect(lines).toEqual([
    '(see Doe, 2019, p. 3; Roe, 2020), Doe (2019, Chapter 2) and (2020).',
    'Doe, J. (2019). Ants.',
    'Roe, A. (2020). Bees.'
  ])
  expect(messages).toEqual([])
})

test.each([
  ['ieee', 'As Doe says [1], and Roe [2].'],
  ['vancouver', 'As Doe says (1), and Roe (2).']
])('in %s a bare key is only its number, as in Pandoc', (csl, expected) => {
  expect(cite('As Doe says @doe, and [^roe2020][narrative].', {csl}).lines[0]).toBe(expected)
})

test("reads nothing else of Pandoc's syntax, and no name or address", () => {
  const text = '@octocat, a@doe.org, @scope/pkg, [a]{.b}, H~2~O, $x$'
  expect(cite(text)).toMatchObject({lines: [text], messages: []})
  expect(cite('[@doe](u)').html).toContain('<a href="u">')
})

test('an unknown key in brackets warns, and so does a slip outside them', () => {
  const {lines, reasons} = cite('[@nobody] and @roe2021')
  expect(lines).toEqual(['[@nobody] and @roe2021'])
  expect(reasons).toEqual([
    expect.stringContaining('`nobody`'),
    expect.stringContaining('`roe2020`')
  ])
})

test.each(['[[bib]]', '[^ref]'])('%s places the list', (mark) => {
  expect(cite(`@doe\n\n${mark}\n\nEnd`).lines).toEqual([
    'Doe (2019)',
    'Doe, J. (2019). Ants.',
    'End'
  ])
})

test('front matter may name a file beside the sources, a style and more works', () => {
  const head = "---\nbibliography: refs.bib\ncsl: vancouver\nnoCite: ['@roe2020']\n---\n\n"
  const more = {files, bibliography: {sources: options.sources, atSign: true}}
  const {html, messages} = convert(`${head}[@doe]`, more)
  expect(html.replace(/<[^>]*>/g, '')).toMatch(/^\(1\)\s+1\. Doe J.*2\. Roe A/s)
  expect(messages).toEqual([])
})

test('a source that is missing is an error', () => {
  expect(cite('a', {sources: ['data/ref.bib']}).reasons).toEqual([
    'Cannot find `data/ref.bib`. Did you mean `refs.bib`?'
  ])
})

test('the setting switches the syntax on, and a known key says so once', () => {
  const text = '\\[@doe] [@nobody] [see @doe] [@roe2020]'
  const off = cite(text, {atSign: undefined})
  expect(off.messages).toEqual(['main.md:1:19 citation-syntax-off'])
  expect(off.reasons[0]).toContain('`features.at_citations`')
  const settings = {features: {at_citations: true}}
  expect(cite('[@doe]', {atSign: undefined, settings}).lines[0]).toBe('(Doe, 2019)')
})

test('remark-stringify writes it back', () => {
  const text = '[see *also* @doe, p. 3; @b] and @doe [p. 4] but \\@doe\n'
  const formatter = unified()
    .use(remarkParse)
    .use(remarkBibliography, {atSign: true, syntaxOnly: true})
  expect(String(formatter.use(remarkStringify).processSync(text))).toBe(text)
})

test.each([
  ['{see %doe, p. 3; -%roe2020} and *a*', '(see Doe, 2019, p. 3; 2020) and a'],
  ['%doe {chap. 2}; %roe2020.', 'Doe (2019, Chapter 2); Roe (2020).'],
  [String.raw`\@doe, [&#64;doe], \*a\* and {%roe2020}`, '@doe, [@doe], *a* and (Roe, 2020)'],
  ['me%doe, %someone and `{%doe}`', 'me@doe, @someone and {%doe}'],
  [String.raw`\[\@a\_b] &#064;doe *@&#100;oe*`, '[@a_b] @doe @doe'],
  ['[%doe](/a) [see {%doe}](/b) <code>{%doe}</code>', '@doe see [@doe] [@doe]'],
  [String.raw`{%doe}, [@doe] and \@roe2020`, '(Doe, 2019), (Doe, 2019) and @roe2020']
])('reads what an earlier plugin makes of %s', (typed, expected) => {
  const rewrite =
    ({keepsPositions}) =>
    (tree) =>
      eachNode(tree, (node) => {
        if (node.type !== 'text') return
        node.value = node.value.replaceAll('%', '@').replaceAll('{', '[').replaceAll('}', ']')
        // As mdast-util-find-and-replace leaves its nodes.
        if (!keepsPositions) delete node.position
      })
  for (const keepsPositions of [true, false]) {
    const file = unified()
      .use([remarkParse, [rewrite, {keepsPositions}], [remarkBibliography, options]])
      .use([remarkRehype, rehypeStringify])
      .processSync(typed)
    const [first] = String(file).split('\n')
    expect(first.replace(/<[^>]*>/g, '')).toBe(expected)
    expect(file.messages).toEqual([])
  }
})
