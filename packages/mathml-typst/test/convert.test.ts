import {describe, expect, test} from 'vitest'
import {mathmlToTypst} from '../src/index.ts'
import {compile, element, exportPdf, fromAsciiMath, fromTex, sizeOf} from './support.ts'

const {raw} = String

/** Each line is a formula and its Typst, with ` ⟹ ` between them. */
const cases = (table) =>
  table
    .trim()
    .split('\n')
    .map((line) => line.trim().split(' ⟹ '))

function check({source, unknown}, expected) {
  expect({source, unknown}).toEqual({source: expected.replaceAll('↵', '\n'), unknown: []})
  compile(`$ ${source} $`)
}

test.each(
  cases(raw`
    ab + 12.5 ⟹ a b + 12.5
    x_i^2 + e^{-t} ⟹ x_i^2 + e^(class("normal", \−)t)
    \frac{a}{b} \sqrt{c} \sqrt[3]{d} ⟹ frac(a, b)sqrt(c)root(3, d)
    \times 10 ⟹ class("normal", \×)10
    \binom{n}{k} ⟹ lr(\(mat(delim: #none, n ; k)\))
    (a/b) \left[ c \right. ⟹ \(a class("normal", \/)b\)lr(\[c"")
    \left\langle a \middle| b \right\rangle ⟹ lr(\⟨a class("normal", mid(\|))b\⟩)
    \bigl( a \big| ⟹ lr(\(, size: #1.2em)a class("normal", stretch(\|, size: #1.2em))
    \sum_{i}^{n} \int_0^1 ⟹ attach(limits(\∑), b: i, t: n)attach(\∫, br: 0, tr: 1)
    f'' + {R^a}_b ⟹ attach(f, tr: primes(#2)) + attach(R^a"", br: b)
    \hat{x} \overline{ab} \underbrace{c}_d \underrightarrow{AB} ⟹ accent(x, \u{302})overline(a b)attach(limits(underbrace(c)), b: d)accent(A B, \u{20ef})
    \overset{a}{B} ⟹ attach(limits(B), t: a)
    \mathrm{d} \Gamma \varGamma \mathbb{R} \mathcal{L} \mathscr{L} ⟹ upright(d)Γ 𝛤 ℝ ℒ scr(L)
    \text{if "a" \#1} x\text{d} ⟹ "if \"a\" #1"x upright(d)
    a \not\in b \not\perp c := d ⟹ a ∉ b class("relation", cancel(\⟂, angle: #20deg, length: #1em))c class("relation", \:) = d
    \cancel{a} \phantom{b} \textcolor{red}{c} \rule{1em}{2em} ⟹ cancel(a)std.hide(b)text(c, fill: #rgb("#ff0000"))std.box(width: #1em, height: #2em, fill: #rgb("#000000"))
    \begin{pmatrix} a & b \\ c \end{pmatrix} ⟹ lr(\(mat(delim: #none, column-gap: #0.9em, a, b ; c, "")\))
    \begin{array}{r|l} a & b \\ \hline c & d \end{array} ⟹ mat(delim: #none, gap: #0em, augment: #(vline: (1,), hline: (1,)), padded(a) &, & padded(b) ; padded(c) &, & padded(d))
    \begin{align} a &= b \\ &\quad + c \end{align} ⟹ a &  = b \↵ & #h(1em)"" + c
    x = \begin{aligned} a &= b \end{aligned} ⟹ x = mat(delim: #none, row-gap: #0.5em, display(a, cramped: #false) & display(= b, cramped: #false))
    \sideset{_a}{^b}\sum ⟹ attach(\∑, bl: a, tr: b)
  `)
)('TeX %s is %s', (tex, expected) => check(fromTex(tex), expected))

test.each(
  cases(raw`
    sum_(i=1)^n i^2 ⟹ attach(limits(\∑, inline: #false), b: i class("normal", \=)1, t: n)i^2
    abs(x/2) + {x :|: x > 0} ⟹ lr(\|frac(x, 2)\|) + \{x class("relation", \|)x > 0\}
    {(1, if x),(0, "else"):} ⟹ lr(\{mat(delim: #none, column-gap: #0.9em, & 1, & #h(0.431em)"if"#h(0.431em)x ; & 0, & "else")"")
    bar(ab) vec x color(#08f)(y) ⟹ overline(a b)accent(x, \u{20d7})text(y, fill: #rgb("#0088ff"))
  `)
)('AsciiMath %s is %s', (source, expected) => check(fromAsciiMath(source), expected))

describe('on the page', () => {
  const width = (tex) => sizeOf(tex).width
  const height = (tex) => sizeOf(tex).height

  test('a frame adds its padding, and leaves the space in it and around it', () => {
    expect(width(raw`a = \boxed{b + c} = d`)).toBeCloseTo(width('a = b + c = d') + 6, 0)
    expect(height(raw`\boxed{\frac12}`)).toBeCloseTo(height(raw`\frac12`) + 6, 0)
  })

  test('a framed formula needs no alternative text of its own in PDF/UA', () => {
    const {source} = fromTex(raw`\boxed{a} \colorbox{red}{b} \mathrlap{c}`)
    const markup = `#set document(title: "T")\n#math.equation($${source}$.body, alt: "a b c")`
    expect(exportPdf(markup, 'ua-1').toString('latin1')).toContain('(a b c)')
  })

  test('the rows of `\\substack` have the size of any limit', () => {
    expect(width(raw`\sum_{\substack{abcdef \\ g}}`)).toBeCloseTo(width(raw`\sum_{abcdef}`), 0)
  })

  test('an arrow is as long as its label', () => {
    const {source} = fromTex(raw`\xrightarrow{abcdefgh}`)
    expect(source).toContain(raw`attach(stretch(\→), t:`)
  })

  test('a space at the end of a row does not join the next to it', () => {
    const rows = (space) => raw`\begin{matrix} a${space} \\ b \end{matrix}`
    expect(height(rows(raw`\,`))).toBe(height(rows('')))
  })

  test('a space adds to that around a relation', () => {
    expect(width(raw`a \quad = \quad b`)).toBeCloseTo(width('a = b') + 20, 0)
  })

  test('a function has one thin space before it', () => {
    const added = (base) => width(raw`${base} \cos x`) - width(base) - width(raw`\cos x`)
    expect([added('a'), added('a^2')]).toEqual([expect.closeTo(1.67, 1), expect.closeTo(1.67, 1)])
  })

  test('`\\mathrlap` and its kin take no width', () => {
    expect(width(raw`a \mathrlap{bc} \mathllap{de} \mathclap{fg}`)).toBeCloseTo(width('a'), 0)
  })
})

test('the ends of rows go to the outermost table', () => {
  const tex = raw`\begin{gather} \begin{matrix} a \\ b \end{matrix} \\ c \end{gather}`
  expect(fromTex(tex, {rowEnds: ['"1"', '"2"']}).source).toMatch(/a ; b\)"1" \\\nc"2"$/)
})

test.each([
  [element('mglyph', {}), 'the element `mglyph`'],
  [element('msub', {}, ...Array(3).fill(element('mi', {}, 'x'))), 'a part of the element `msub`'],
  [element('menclose', {notation: 'madruwb'}, element('mi', {}, 'x')), 'the frame `madruwb`'],
  [element('mi', {mathcolor: 'rgb(1)#panic()'}, 'x'), 'the colour `rgb(1)#panic()`']
])('what has no equal is named: case %#', (node, phrase) => {
  const {source, unknown} = mathmlToTypst(element('math', {}, node))
  expect(unknown).toEqual([phrase])
  compile(`$${source}$`)
})

test('the labels of `\\bordermatrix` cannot be placed, which is said', () => {
  expect(fromTex(raw`\bordermatrix{& a \cr b & 1}`).unknown).toEqual([
    'the layout of `\\bordermatrix`'
  ])
})
