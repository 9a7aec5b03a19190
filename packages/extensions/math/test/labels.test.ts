import {render} from '@snekdown/build'
import {platform} from '@snekdown/core'
import {strFromU8, unzipSync} from 'fflate'
import {describe, expect, onTestFinished, test, vi} from 'vitest'
import {convert, formatter} from '../../../../test/support/pipeline.ts'
import {project} from '../../../../test/support/project.ts'

const {raw} = String
const tex = {math: {syntax: 'tex'}}
const block = (source) => `$$$[tex]\n${source}\n$$$\n\n`
const numbersIn = (page) =>
  Array.from(page.matchAll(/snek-equation-number">([^<]*)/g), ([, number]) => number)
const rows = raw`\begin{align} a &= b \label{a} \\ c &= d \\ e &= f \tag{$*$} \label{e} \\ g \label{g} \end{align}`

describe('labels and tags', () => {
  test.each([
    [raw`x \label{a}`, ['(1)']],
    [raw`\begin{equation} x \end{equation}`, []],
    [raw`x \tag{A}`, ['(A)']],
    [raw`x \tag*{$H_1$}`, ['H₁']],
    [rows, ['(1)', '(∗)', '(2)']],
    [raw`\begin{gather} a \label{a} \\ b \label{b} \\ \end{gather}`, ['(1)', '(2)']],
    [raw`\begin{multline} a \\ b \label{a} \end{multline}`, ['(1)']]
  ])('%s shows %j', (source, numbers) => {
    const {html, messages} = convert(block(source))
    expect(messages).toEqual([])
    expect(numbersIn(html)).toEqual(numbers)
  })

  test('the label of a row without a number names the next', () => {
    const source = raw`\begin{eqnarray} \label{a} x \nonumber \\ y \end{eqnarray}`
    expect(convert(block(source)).html).toMatch(/<mi>x<.*<mtr id="a">.*<mi>y</)
  })

  test('references reach rows, tags and other targets, from text and from formulas', () => {
    const formula = raw`$$\eqref{g} \text{by \ref{t}} \autoref{t}$$`
    const table = '[id=t caption="T"]\n| a |\n| - |\n'
    const {html, messages} = convert(`[$g] [$e] ${formula}\n\n${block(rows)}${table}`, tex)
    expect(messages).toEqual([])
    expect(Array.from(html.matchAll(/href="#(\w)"[^>]*>([^<]*)/g), ([, ...link]) => link)).toEqual([
      ['g', 'Equation 2'],
      ['e', 'Equation ∗'],
      ['g', '2'],
      ['t', '1'],
      ['t', 'Table 1']
    ])
  })

  test('a reference in a sentence, or alone in a formula, is a link like any other', () => {
    const sentence = raw`By \eqref{g}, $$\ref{e}$$ and [see \ref{a}](#e), not ${'`\\ref{a}`'}.`
    const {html, messages} = convert(`${sentence}\n\n${block(rows)}`, tex)
    expect(messages).toEqual([])
    expect(html.split('\n')[0].replace(/ class="[^"]*"/g, '')).toBe(
      raw`<p>By (<a href="#g">2</a>), <a href="#e">∗</a> and <a href="#e">see 1</a>, not <code>\ref{a}</code>.</p>`
    )
    expect(convert(raw`Type \ref{a} $$x$$`, tex)).toMatchObject({
      html: expect.stringContaining(raw`\ref{a}`),
      messages: []
    })
  })

  test('a link in a formula stands alone in its token, also in an EPUB', async () => {
    const value = block(raw`x \label{a}`) + block(raw`y = \eqref{a}`)
    expect(convert(value).html).toMatch(/<mtext>\(<\/mtext><mtext><a [^>]*>1<\/a><\/mtext>/)
    const epub = await render({value, format: 'epub', cache: false})
    const chapter = strFromU8(unzipSync(epub.value)['EPUB/chapter-1.xhtml'])
    expect(chapter).toMatch(/<a (?=[^>]*xmlns="[^"]*xhtml")[^>]*href="[^"]*#a"/)
  })

  test('remark-stringify keeps labels, macros and references as they were typed', () => {
    const source = `${block(raw`\def\a{b}`)}${block(rows)}${raw`By $$\eqref{g}$$ and \eqref{a}.`}\n`
    expect(String(formatter.processSync(source))).toBe(source)
  })

  test.each([
    [block(raw`x \label{a}`) + raw`See \ref{b}`, '5:5 math-reference-unknown'],
    [block(raw`x \label{a}`) + block(raw`y + z \label{a}`), '6:7 id-duplicate'],
    [block(raw`x \label{a} \label{b}`), '2:13 math-label-ignored'],
    [block(raw`x \tag{a} \tag{b}`), '2:11 math-label-ignored'],
    [raw`a $$x \label{a}$$`, '1:7 math-label-ignored'],
    [block(raw`x = \eqref{a}`), '2:5 math-reference-unknown']
  ])('%j warns at %s', (source, message) => {
    expect(convert(source, tex).messages).toEqual([`main.md:${message}`])
  })

  test('GitHub gets plain TeX, with a column of numbers and an anchor for each row', async () => {
    const value = block(raw`\def\b{\beta} \begin{align} a &= \b \label{a} \\ c \tag{A} \end{align}`)
    const {value: content} = await render({value, format: 'md', cache: false})
    expect(content).toContain('<a id="a"></a>')
    expect(content).toContain(
      raw`\begin{aligned} a &= \beta & (1) \\ c && \text{(A)} \end{aligned}`
    )
  })
})

describe('`math.macros`', () => {
  const options = (macros) => ({
    files: {'m.tex': macros},
    settings: {math: {syntax: 'tex', macros: ['m.tex']}}
  })

  test('holds for the whole document, and a broken definition is told at its place', () => {
    const {html, messages} = convert('$$\\a$$', options('\\newcommand{\\b}[x]{}\n\\def\\a{y}'))
    expect(html).toContain('<mi>y</mi>')
    expect(messages).toEqual(['m.tex:1:1 math-macro-skipped'])
  })

  test('a missing file is reported', () => {
    expect(convert('a', {...options(''), files: {}}).reasons).toEqual([
      expect.stringContaining('m.tex')
    ])
  })
})

test.each([
  ['tex', /<mi>A<\/mi><m[^>]*>\|</],
  ['asciimath', /<mi>A<\/mi><m[^>]*>[|∣]</]
])('in a cell, `\\|` is one bar in %s', (syntax, expected) => {
  const {html, messages} = convert('| a |\n| - |\n| $$P(A\\|B)$$ |', {math: {syntax}})
  expect(messages).toEqual([])
  expect(html).toMatch(expected)
})

test.each([
  [raw`$$ \frac{a}{b} \, c $$`, {}, ['1:16']],
  [raw`$$\left( a \right)$$`, {}, ['1:3']],
  [raw`$$\sqrt[3]{a}$$`, {}, ['1:3']],
  [raw`$$\frac{\alpha}{b} \\ "\nope" a\ b$$`, {}, []],
  [raw`$$a \, b$$`, {settings: {math: {syntax: 'asciimath'}}}, []],
  ['$$$[asciimath]\na \\, b\n$$$', {}, []]
])('%s with %j looks like TeX at %j', (source, options, places) => {
  const expected = places.map((place) => `main.md:${place} math-looks-like-tex`)
  expect(convert(source, options).messages).toEqual(expected)
})

test('unchanged formulas come from the cache with their messages, until a macro changes', async () => {
  const folder = project()
  const load = vi.spyOn(platform, 'load')
  onTestFinished(() => load.mockRestore())
  const build = async (text, body, rest = '') => {
    load.mockClear()
    folder.write('main.md', `${text}\n\n${block(`\\def\\a{${body}}`)}$$\\a$$ ${rest}`)
    const {value, messages} = await render(folder.options(tex))
    return {
      math: String(value).match(/<math.*?<\/math>/g),
      messages: messages.map(String),
      loaded: load.mock.calls.some(([name]) => name === 'temml')
    }
  }

  const cold = await build('One', 'x')
  expect(cold).toMatchObject({loaded: true, math: [expect.stringContaining('<mi>x</mi>')]})
  expect(await build('Two', 'x')).toEqual({...cold, loaded: false})
  expect((await build('Two', 'y')).math).toEqual([expect.stringContaining('<mi>y</mi>')])

  const broken = await build('One', 'y', raw`$$\nope$$`)
  expect(broken).toMatchObject({loaded: true, messages: [expect.stringContaining('nope')]})
  expect(await build('Two', 'y', raw`$$\nope$$`)).toEqual({...broken, loaded: false})
})
