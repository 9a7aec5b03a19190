// Text that looks right to its author, and that a reader of Markdown easily takes for something else.
import {render} from '@snekdown/build'
import {describe, expect, test} from 'vitest'
import {convert, formatter, html, inlineHtml} from './support/pipeline.ts'

describe('numbers in settings', () => {
  test.each(['1.10', '007', '1e3', '0x1F', '+1', '12345678901234567890', '1.0', '2', '.inf'])(
    'front matter keeps %s',
    (typed) => {
      const source = `---\nv: ${typed}\ntitle: ${typed}\nn:\n  list: [${typed}]\n---\n[[v]] [[title]] [[n.list]]`
      expect(inlineHtml(source)).toBe(`${typed} ${typed} ${typed}`)
    }
  )

  test('so does a manifest', () => {
    const files = {'Manifest.toml': '[custom_attributes]\nversion = 1.10 # new'}
    expect(inlineHtml('[[version]]', {files})).toBe('1.10')
  })

  test('a setting still takes them as numbers', () => {
    expect(convert('---\npdf:\n  page_scale: 1.50\n  page_width: 8.0\n---').messages).toEqual([])
  })
})

describe('pasted spaces', () => {
  const files = {'a.md': 'A\n\nB', 'a.png': ''}
  const seen = (source) => {
    const {html, messages} = convert(source, {files})
    return {html: html.replace(/\s*[\u00a0\u202f\u200b\u3000]+\s*/g, ' '), messages}
  }

  // `·` is where a space may be, and `␣` is where one must be.
  test.each([
    '·![A](a.png)[·id·=·a␣width=50%·]·\n\n[$a]',
    '![](a.png)[id=a]·',
    '·<[a.md][optional␣lines=1-3]·',
    '·#[id=a]␣Title·',
    '#␣||␣Title',
    '||␣Centred·',
    '·[id=t␣caption="T"]·\n| a | b\n\n[$t]',
    '·$$$[id=e]·\nx\n·$$$·\n\n[$e]',
    '·[k]:·[title="T"␣author=A]·\n\n[^k][page=1]\n\n·[[bib]]·',
    '[[set:a]][value=1]·\n\n[[a]]',
    '<[a.md][type=template name=t]\n\n·[[begin:t]]·\nx\n·[[end:t]]·',
    '[author=A␣year=1]> Quote'
  ])('%j', (pattern) => {
    const expected = seen(pattern.replaceAll('·', '').replaceAll('␣', ' '))
    for (const space of '\u00a0\u202f\u3000\u200b') {
      const {html, messages} = seen(pattern.replace(/[·␣]/g, space))
      expect({html, rules: messages.length}).toEqual({
        html: expected.html,
        rules: expected.messages.length
      })
    }
  })

  test('in front matter', () => {
    expect(
      inlineHtml('---\na:\u00a01\u00a0\nb:\n\u00a0\u00a0c: x\u00a0y\n---\n[[a]] [[b.c]]')
    ).toBe('1 x\u00a0y')
  })

  test('a paragraph keeps its own', () =>
    expect(inlineHtml('\u00a0[a]\u00a0')).toBe('\u00a0[a]\u00a0'))
})

test.each([
  ['“a b”', 'a b'],
  ['"a b”', 'a b'],
  ['“a b"', 'a b'],
  ['„a b"', 'a b'],
  ['«\u00a0a b\u00a0»', 'a b'],
  ['‘it’s so’', 'it’s so'],
  ['"a “b” c"', 'a “b” c']
])('the quoted value %s', (typed, value) => {
  expect(inlineHtml(`[[set:a]][value=${typed}] [[a]]`)).toBe(value)
})

describe('code in HTML elements', () => {
  const files = {'Glossary.toml': 'T = {long = "Term"}', 'a.md': 'A'}
  const all =
    'a --> b _c_ x^2^ :snake: ~T [[date]] [^k] [$r] [?a] [x] §[red]r§[] $$ m $$ !(a.png) <[a.md]'

  test.each(['code', 'kbd', 'samp', 'pre', 'CODE class="a"'])('stays as typed in <%s>', (tag) => {
    const end = `</${tag.split(' ')[0]}>`
    const source = `See <${tag}>${all}${end} -->`
    const expected = `<p>See <${tag}>${all.replace('<', '&lt;')}${end} ⟶</p>`
    expect(convert(source, {files})).toMatchObject({html: expected, messages: []})
    expect(html(String(formatter.processSync(source)), {files})).toBe(expected)
  })

  test.each([
    ['<kbd><kbd>a</kbd> --></kbd> -->', '<kbd><kbd>a</kbd> --></kbd> ⟶'],
    ['`<code>` \\<code> <codex> -->', '<code>&lt;code></code> &lt;code> <codex> ⟶'],
    ['a <code>\n\n-->', 'a <code></p>\n<p>⟶']
  ])('%j', (source, expected) => expect(inlineHtml(source)).toBe(expected))
})

test('a heading that ends in a tag answers to both ids', () => {
  const page = html('## Title <Badge />\n\n## Title <Badge />\n\n[a](#title-) [b](#title--1)')
  expect(page).toContain('<h2 id="title"><span id="title-" class="snek-anchor"></span>Title')
  expect(page).toContain('<a href="#title">a</a> <a href="#title-1">b</a>')
  expect(html('## Title ![](https://a.org/b.svg)\n\n[a](#title-)')).toContain('href="#title"')
  expect(html('## Title <b>a</b>')).toBe('<h2 id="title-a">Title <b>a</b></h2>')
})

test('a right-to-left document isolates code, entries and terms', () => {
  const source = `\`--force\` <kbd>-v</kbd> ~T [^k]\n\n    a;\n\n[k]:[title="Art" date=1984-01-02]\n\n[[bib]]\n\n[[gls]]`
  const files = {'Glossary.toml': 'T = {long = "C++"}'}
  const page = html(source, {files, settings: {metadata: {language: 'he'}}})
  expect(page).toContain('<code dir="ltr">--force</code> <kbd dir="ltr">-v</kbd>')
  expect(page).toContain('<pre><code dir="ltr" style="display:block">a;')
  expect(page).toMatch(/<li id="[^"]*"><span dir="auto">.*Art.*\u20672 \p{L}+ 1984\u2069/u)
  expect(page).toContain('class="snek-term" dir="auto">C++')
  expect(html(source, {files})).not.toContain('dir=')
})

test.each([
  ['| a | b |\n| - | - |\n| $$P(A|B)$$ | c |', ['3:14']],
  ['| a |\n| - |\n| `x|y` |', ['3:5']],
  ['| a | b |\n| - | - |\n| $$P(A|B)$$ |', ['3:1']],
  ['| $$P(A|B)$$ | c', ['1:1']],
  ['| a | b |\n| - | - |\n| $$ | $$ | |\n| $$a$$ | $$b$$ |', []]
])('a bar that cuts a cell warns: %j', (source, places) => {
  expect(convert(source).messages.filter((message) => message.endsWith('table-cell-cut'))).toEqual(
    places.map((place) => `main.md:${place} table-cell-cut`)
  )
})

describe("in Pandoc's Markdown", () => {
  async function quarto(value: string, files = {}): Promise<string> {
    const result = await render({value, files, dialects: ['quarto'], fragment: true, cache: false})
    return String(result.value).trim()
  }

  test('a number keeps its digits', async () => {
    const source = '---\nv: 1.10\n---\n\n{{< meta v >}} {{< var w >}}'
    expect(await quarto(source, {'_variables.yml': 'w: 2.10'})).toBe('<p>1.10 2.10</p>')
  })

  test.each([
    '# Title {#sec-a}·\n\n@sec-a',
    ':::·{.callout-note·title="A b"}·\nText\n:::·',
    '---\nv:·1\n---\n\n{{<·meta v >}}'
  ])('pasted spaces and quotes work: %j', async (pattern) => {
    const pasted = pattern.replaceAll('·', '\u00a0').replace('"A b"', '“A b”')
    expect(await quarto(pasted)).toBe(await quarto(pattern.replaceAll('·', ' ')))
  })

  test('Japanese lines are joined without a space', async () => {
    expect(await quarto('---\nlang: ja\n---\n\n日本語の\n文章')).toBe('<p>日本語の文章</p>')
  })
})

test.each([
  ['```\ncode\n```·\n\nText', '3:4'],
  ['One\n·\nTwo', '2:1'],
  ['| a | b |\n| -·| - |', '2:4'],
  ['| a | b |·\n| - | - |', '1:10'],
  ['---\ntitle: A\n---·\n\nText', '3:4'],
  ['#·Title', '1:2'],
  ['One\n\n·\n\n-·Oui·?\n\n# A·b\n\n| 1·000 |·|\n| - | - |\n\n````\n·\n```·\n````', undefined]
])('a pasted space that changes the blocks of %j is named', async (pattern, place) => {
  const value = pattern.replaceAll('·', '\u00a0')
  const {messages} = await render({value, files: {}, cache: false})
  expect(messages.find(({ruleId}) => ruleId === 'space-pasted')?.name).toBe(
    place && `<input>:${place}`
  )
})

test.each([
  ['mdtk.yaml', 'input:·a.md\nvars:\n·v: 1.10·', ['mdtk'], '<p>1.10</p>'],
  ['markdown.json', '{"files":·["a.md"]}', ['markdown-include'], 'no-break'],
  ['_quarto.yml', 'book:\n  chapters: [a.md', ['quarto'], 'true This file is not YAML']
] as const)('%s is read as typed, or says why not', async (input, typed, dialects, wanted) => {
  const files = {[input]: typed.replaceAll('·', '\u00a0'), 'a.md': '{{v}}'}
  const {value, messages} = await render({input, files, dialects, cache: false})
  expect([value, ...messages.map(({fatal, reason}) => `${fatal} ${reason}`)].join()).toContain(
    wanted
  )
})

test('the five switches leave these changed', () => {
  const off = {
    inline: {underline: false, emoji: false},
    images: {figures: false},
    arrows: false,
    math: false
  }
  const source = 'a [x] [?a] ^_^ **注：**次'
  expect(inlineHtml(source, off)).toMatch(/<input.*<span id="a".*<sup>_<\/sup> <strong>/)
  expect(inlineHtml(source, {...off, inline: false, blocks: false, cjk: false})).toBe(source)
})

test.each(['html', 'typst', 'pandoc'])(
  'a cell that is said to be left out is not in %s',
  async (format) => {
    const value = '| a | b |\n|---|---|\n| kept | c | surplus |\n'
    const result = await render({value, files: {}, cache: false, format})
    expect(result.messages.map(({ruleId}) => ruleId)).toEqual(['table-cell-cut'])
    expect(result.value).toContain('kept')
    expect(result.value).not.toContain('surplus')
  }
)

test("Pandoc's `pdf-engine` in front matter is a placeholder, and no setting", () => {
  const {html, messages} = convert('---\npdf-engine: xelatex\n---\n\n[[pdf-engine]]')
  expect([html, messages]).toEqual(['<p>xelatex</p>', []])
})
