import remarkSnekdown from '@snekdown/remark'
import rehypeRaw from 'rehype-raw'
import rehypeSanitize from 'rehype-sanitize'
import rehypeStringify from 'rehype-stringify'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'
import {describe, expect, test} from 'vitest'
import {everything, everythingFiles} from '../../../../test/support/everything.ts'
import rehypeSnekdownSanitize, {schema} from '../src/index.ts'

const render = (value, ...rehypePlugins) =>
  String(
    unified()
      .use(remarkParse)
      .use(remarkSnekdown, {files: everythingFiles})
      .use(remarkRehype, {allowDangerousHtml: true})
      .use(rehypePlugins)
      .use(rehypeStringify)
      .processSync({cwd: '/book', path: 'main.md', value})
  )

const withSchema = [rehypeSanitize, schema]
const all = (html, pattern) => [...html.matchAll(pattern)].map(([, value]) => value)
const inLines = (html) => html.replaceAll('><', '>\n<')

describe('the schema', () => {
  test('keeps all our output', () => {
    expect(inLines(render(everything, withSchema))).toBe(inLines(render(everything)))
  })

  test('keeps the numbers of rows, and the links to them', () => {
    const rows = String.raw`\begin{align} a \label{a} \\ b \tag{*} \eqref{a} \end{align}`
    const page = `$$$[tex]\n${rows}\n$$$`
    expect(render(page)).toContain('<mtext class="snek-equation-number">')
    expect(inLines(render(page, withSchema))).toBe(inLines(render(page)))
  })

  test('keeps all our output after rehype-raw', () => {
    expect(inLines(render(everything, rehypeRaw, withSchema))).toBe(
      inLines(render(everything, rehypeRaw))
    )
  })

  test.each([
    String.raw`\xcancel{a} \bcancel{b} \sout{c} \cancelto{0}{x} \phase{d} \longdiv{e} \angl{n}`,
    String.raw`\fcolorbox{red}{aqua}{a} \textcolor{#123456}{b} \rule{1em}{2pt} \raisebox{1em}{c}`,
    String.raw`\llap{a} \mathclap{b} \phantom{c} \smash{d} \reflectbox{e} \pmb{f} \textcircled{g}`,
    String.raw`\begin{cases} a & b \\ c & d \end{cases} \begin{smallmatrix} 1 \end{smallmatrix}`,
    String.raw`\begin{align} a &= b \\ c &= d \end{align}`,
    String.raw`\begin{array}{c:c} a & b \\ \hdashline c & d \end{array}`,
    String.raw`\widehat{abc} \vec{f} \xrightarrow[a]{b} \underbrace{c}_d \binom{1}{2} f' \Large g`,
    String.raw`\mathscr{A} \textit{b} \texttt{c} \scriptstyle d \! e \Big( \LaTeX \sqrt[3]{x} a \\ b`
  ])('keeps the TeX %s', (tex) => {
    const value = `$$$[tex]\n${tex}\n$$$`
    expect(render(value)).toContain('<math')
    expect(inLines(render(value, withSchema))).toBe(inLines(render(value)))
  })
})

describe.each([
  ['the schema', withSchema],
  ['the plugin', rehypeSnekdownSanitize]
])('%s', (_name, sanitizer) => {
  test('leaves no inner link dead', () => {
    const html = render(everything, sanitizer)
    const targets = all(html, / href="#(.*?)"/g).map(decodeURIComponent)
    expect(targets.length).toBeGreaterThan(15)
    expect(all(html, / id="(.*?)"/g)).toEqual(expect.arrayContaining(targets))
  })

  test.each([
    ['<script>a()</script><b onclick="a()">b</b>', '<b>b</b>'],
    ['[a](javascript:a())', '<p><a>a</a></p>'],
    ['<div class="fixed snek-center">a</div>', '<div class="snek-center">a</div>'],
    ['<div style="position:absolute">a</div>', '<div>a</div>'],
    ['<div style="color:red;filter:url(a.svg)">a</div>', '<div>a</div>'],
    ['<div style="filter:u\\72l(a.svg)">a</div>', '<div>a</div>'],
    ['<math style="background:url(a.png)" href="a"></math>', '<p><math></math></p>'],
    ['<math style="position:fixed"></math>', '<p><math></math></p>'],
    ['<math><annotation-xml>a</annotation-xml></math>', '<p><math>a</math></p>'],
    ['<img name="cookie">', '<img name="user-content-cookie">']
  ])('cleans %s', (value, expected) => {
    expect(render(value, rehypeRaw, sanitizer)).toBe(expected)
  })
})

describe('the plugin', () => {
  test('prefixes ids, and only the links that lead to them', () => {
    expect(
      render('[?config] [a](#config) [b](#top)', [rehypeSnekdownSanitize, {prefix: 'x-'}])
    ).toBe(
      '<p><span id="x-config" class="snek-anchor"></span> <a href="#x-config">a</a> <a href="#top">b</a></p>'
    )
  })

  test('takes another schema', () => {
    expect(render('_a_', [rehypeSnekdownSanitize, {schema: {...schema, tagNames: ['p']}}])).toBe(
      '<p>a</p>'
    )
  })
})
