import {describe, expect, test} from 'vitest'
import {limitWords} from '../../../../test/support/limits.ts'
import {convert, html} from '../../../../test/support/pipeline.ts'
import remarkMath from '../src/index.ts'

const {raw} = String
const tex = {math: {syntax: 'tex'}}
const block = (source) => `$$$[tex]\n${source}\n$$$\n`
const nest = (pattern, levels) => {
  const [open, close] = pattern.split('@')
  return `${open.repeat(levels)}x${close.repeat(levels)}`
}

describe('the notation', () => {
  const isTex = (...given) => !html(...given).includes('<mfrac>')

  test.each([
    ['$$a/b$$', {}, false],
    ['$$a/b$$', tex, true],
    ['$$$[tex]\na/b\n$$$', {}, true],
    ['$$$[asciimath]\na/b\n$$$', tex, false],
    ['---\nmath:\n  syntax: tex\n---\n$$a/b$$', {}, true],
    ['$$a/b$$\n\n<[a.toml]', {files: {'a.toml': '[math]\nsyntax = "TeX"'}}, true],
    ['$$a/b$$', {math: {syntax: 'asciimath'}, settings: {math: {syntax: 'tex'}}}, false]
  ])('of %j with %j', (source, options, expected) => {
    expect(convert(source, options).messages).toEqual([])
    expect(isTex(source, options)).toBe(expected)
  })

  test('is an option of the plugin alone', () => {
    expect(html(raw`$$\frac{a}{<}$$`, {syntax: 'tex'}, remarkMath)).toMatch(
      /^<p><math xmlns="[^"]*" alttext="\\frac\{a\}\{<\}"><mfrac><mi>a<\/mi><mo[^>]*>&lt;<\/mo>/
    )
  })
})

test.each([
  [raw`\begin{aligned} a &= b \end{aligned}`, /<mtd columnalign="right" style="text-align:right;/],
  [raw`\boxed{a}`, /<mrow style="[^"]*math-style:normal">/],
  [raw`\color{RoyalBlue} a`, /<mi style="color:RoyalBlue"/],
  ["f'", /<mrow><mi>f<\/mi><mo[^>]*>′</],
  ["q'''_{i}", /<msubsup><mi>q<\/mi><mi>i<\/mi><mrow[^>]*>(?:<mo[^>]*math-depth[^>]*>′<\/mo>){3}/],
  [raw`a \not\in b`, />∉</],
  [raw`a \not\mid b`, />∤</],
  [raw`\overset{a}{B}`, /<mover><mi>B<\/mi><mrow><mi>a<\/mi><\/mrow><\/mover>/],
  [raw`\overbrace{a}^b_c`, /<munderover>.*<mi>c<\/mi><mi>b<\/mi><\/munderover>/],
  [raw`\bm{\mathcal{X} + \mathrm{x} 1 y}`, />𝓧<.*font-weight:bold">\+<.*>𝐱<.*>𝟏<.*>𝒚</u],
  [raw`\mbox{\boldmath$x$} y`, />𝒙<.*>y</u],
  [raw`\vb{a} \vb*{a}`, />𝐚<.*>𝒂</u],
  [raw`\mathscr{L} \mathcal{L}`, />ℒ\uFE01<.*>ℒ</],
  [raw`\begin{aligned} -a & - b \end{aligned}`, /form="prefix".*>a<.*form="infix"/],
  [raw`\big| a`, /<mo[^>]* lspace="0em"/],
  [
    raw`\begin{array}{r|l} a & b \end{array}`,
    /<mtable columnlines="solid"><mtr><mtd columnalign="right"/
  ],
  [raw`\overline{ab}`, /<menclose notation="top" style="border-top:/],
  [raw`\cancel{a}`, /<menclose [^>]*style="background-image:/],
  [raw`\begin{equation} a \end{equation}`, /<mi>a<\/mi>/],
  [raw`\begin{CD} A @>f>> B \\ @VgVV @VVhV \\ C @= D \end{CD}`, /<mi>D<\/mi>/],
  [raw`\newcommand{\R}{x} \R`, /<mi>x<\/mi>/],
  [raw`\text{</math><script>}`, /&lt;\/math>&lt;script>/]
])('%s needs no stylesheet', (source, expected) => {
  const page = html(block(source))
  expect(page).toMatch(expected)
  expect(page).not.toMatch(/ class=| id=|<span/)
})

describe('macros', () => {
  test('hold for the rest of the document, and their block shows nothing', () => {
    const page = html(`${block(raw`\newcommand{\f}[1]{#1^2}`)}$$\\f{y}$$`, tex)
    expect(page).toMatch(/^<p><math[^>]*><msup><mi>y<\/mi><mn[^>]*>2</)
  })

  test('do not leave their braces, or their document', () => {
    expect(convert('$${\\def\\zz{1}}$$ $$\\zz$$', tex).messages).toEqual([
      'main.md:1:20 math-invalid'
    ])
    html(raw`$$\gdef\zz{1}$$`, tex)
    expect(convert(raw`$$\zz$$`, tex).messages).toHaveLength(1)
  })
})

test.each([
  [block('a\n  + \\nope'), '3:5'],
  ['> - $$$[tex]\n>   a\n>   b \\nope\n>   $$$', '3:7'],
  ['Text\nand $$ a \\nope $$', '2:10'],
  ['$$ a\nb \\nope $$', '2:3'],
  [raw`$$\def\a{\nope}$$ $$ bbbbbbbbbbbbbbbb \a$$`, '1:39'],
  [block(raw`\frac{a`), '2:6'],
  [block(raw`\color{red;background:url(a)}`), '2:1'],
  [block(raw`\SI{1}{m} + \nope`), '2:13'],
  ['| a |\n| - |\n| $$\\|a\\| \\nope$$ |', '3:11']
])('%j is an error at %s', (source, place) => {
  expect(convert(source, tex).messages).toEqual([`main.md:${place} math-invalid`])
})

test('`\\href` shows its text, and makes no link', () => {
  expect(convert(block(raw`\href{javascript:a}{b}`), tex).html).toMatch(/}"><mi>b<\/mi><\/math>/)
})

test.each([
  ['expansions', raw`\def\a{\a}\a`],
  ['expansions', raw`\def\a#1{\a{#1#1}}\a x`],
  ['expansions', raw`\def\a#1{${'#1'.repeat(2000)}}\a{\a{\a{x}}}`],
  ['expansions', raw`\edef\a{xx}${raw`\edef\a{\a\a}`.repeat(40)}`],
  ['expansions', nest(raw`\cancelto{a}{@}`, 40)],
  ['expansions', nest(raw`\llap{@}`, 40)],
  ['expansions', raw`\begin{matrix}${'&'.repeat(5000)}${raw`\\a`.repeat(5000)}\end{matrix}`],
  ['expansions', raw`\begin{alignat}{999999999}a\end{alignat}`],
  ['nesting', raw`\def\a{{\a}}\a`],
  ['nesting', nest(raw`\sqrt{@}`, 10_000)],
  ['nesting', nest(raw`\left(@\right)`, 201)]
])('the limit on %s stops case %#', (limit, source) => {
  expect(convert(block(source)).reasons).toEqual([expect.stringContaining(limitWords[limit])])
})

test('long and deep formulas are within the limits', () => {
  const matrix = raw`\begin{matrix}${raw`${'1&'.repeat(40)}1\\`.repeat(40)}\end{matrix}`
  const sources = [raw`x\,`.repeat(2000), nest(raw`\frac{1}{@}`, 100), matrix]
  expect(convert(sources.map(block).join('')).messages).toEqual([])
})
