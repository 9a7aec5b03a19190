import {describe, expect, test} from 'vitest'
import {read, withWorks} from './support.ts'

test.each([
  ['$x$ and $a\nb$, $\\$5$', '⟨math⟩ and ⟨math⟩, ⟨math⟩'],
  ['$a_1 * b_2 * c$', '⟨math⟩'],
  ['H~2~O, x^2^ and ~~gone~~', 'H<sub>2</sub>O, x<sup>2</sup> and <del>gone</del>'],
  ['x^a\\ b^', 'x<sup>a\u00A0b</sup>'],
  ['_a_ and **Note: **b', '<em>a</em> and <strong>Note: </strong>b'],
  ['[a *b*]{.underline}', '<span><u>a <em>b</em></u></span>'],
  [`"It's" 1--2---3...`, '“It’s” 1–2—3…'],
  ['[a](b\n), [c\nd](my file.pdf), e ![f](\na.png\n)', '<a>a</a>, <a>c\nd</a>, e <img>'],
  ['[a](my file.pdf "a \\"b\\"")', '<a>a</a>'],
  ['a$  \nb^', 'a$<br>\nb^'],
  ['` a `', '<code>a</code>'],
  ['a <!-- b\n\nc --> d', 'a <!-- b\n\nc --> d']
])('%j', (value, expected) => {
  expect(read(value)).toMatchObject({shape: `<p>${expected}</p>`, leftovers: []})
})

test.each([
  ['[a]{.smallcaps}', 'style="font-variant:small-caps"'],
  ['[a]{#b .c lang=fr key="v w"}', '<span lang="fr" dir="ltr" class="c" data-key="v w" id="b">'],
  ['[a](https://example.org){target=_blank}', 'target="_blank"'],
  ['`a`{.js}', '<code class="js">'],
  ['![](a.png){width=50%}', 'width:50%'],
  ['![](a.png){width=0.8\\textwidth}', 'width:80%'],
  ['![][a]\n\n[a]: a.png {width=3cm}', 'width:3cm'],
  ['# 1. Über v1.2 *and* more', 'id="über-v1.2-and-more"'],
  ['# The Start\n\nSee [the start].', '<a href="#the-start">the start</a>'],
  ['# The Start\n\nSee [here][The Start].', '<a href="#the-start">here</a>'],
  ['`<kbd>`{=html}a`</kbd>`{=html}`\\x`{=latex}', '<p><kbd>a</kbd></p>']
])('%j gives %s', (value, expected) => {
  expect(read(value).html).toContain(expected)
})

test('an inline note is a footnote among the others', () => {
  const {text} = read('A^[One [b] $x$.] B[^n]\n\n[^n]: Two.')
  expect(text).toMatch(/^A1 B2 Footnotes One \[b\] ⟨math⟩\. ↩ Two\./)
})

test('a footnote may follow an exclamation mark or a TeX command', () => {
  expect(read('A![^n] \\emph{b}[^n]\n\n[^n]: C').text).toMatch(/^A!1 b1 Footnotes C/)
})

test('a formula that cannot be read warns, and shows its source', () => {
  const {html, messages} = read('a\n\n$\\nonsense{x}$')
  expect(html).toContain('\\nonsense{x}')
  expect(messages).toEqual([expect.stringMatching(/^main.md:3:.* math-invalid$/)])
})

test('with Snekdown as a second dialect both work, and Pandoc wins each clash', () => {
  const {shape, text} = read('_a_ ~b~ --> $$x$$ {#eq-a}\n\n[$eq-a] and @eq-a', {
    dialects: ['pandoc', 'snekdown']
  })
  expect(shape).toContain('<em>a</em> <sub>b</sub> ⟶')
  expect(text).toContain('Equation 1 and Equation 1')
})

describe('what stays text', () => {
  test.each([
    '$5 and $6',
    'from $20,000 to $30,000',
    '$ a$ and $b $',
    '$a$1',
    'US$ and CA$',
    '$$ never closed',
    'me@example.org',
    '@someone',
    'a @ b',
    '{not attributes}',
    'a{.b} and {#c}',
    '[a] {.b}',
    '[a]{b c}',
    'a ::: b',
    ':: a',
    '::: two words',
    '~/path and ~/other',
    'x^2 + y^2',
    'a^[never closed',
    '[@',
    '{#',
    'snake_case_word and 2 * 3 * 4',
    'https://example.org/@a',
    'B. Russell wrote it.',
    'p. 3 has it.',
    '[No such heading]',
    '[[toc]] and [$a]',
    'a\n# b\n- c',
    ': no term',
    'a | b'
  ])('%j', (value) => {
    expect(read(value)).toMatchObject({shape: `<p>${value}</p>`, messages: []})
  })

  test.each([
    ['\\$a\\$ \\@knuth \\[@] \\^a\\^ \\{.b}', '$a$ @knuth [@] ^a^ {.b}'],
    ['`$a$ @knuth [b]{.c} \\d`', '$a$ @knuth [b]{.c} \\d'],
    ['knuth@knuth.org and a.org/@knuth', 'knuth@knuth.org and a.org/@knuth'],
    ['[@nobody](https://example.org)', '@nobody'],
    ['```\n::: a\n$b$ @knuth\n```', '::: a $b$ @knuth'],
    ['# A\n\n\\[A]', 'A [A]']
  ])('%j, with a bibliography', (value, text) => {
    expect(read(withWorks(value))).toMatchObject({text, messages: []})
  })
})
