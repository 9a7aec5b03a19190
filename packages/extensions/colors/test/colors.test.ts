import {expect, test} from 'vitest'
import {convert, html, inlineHtml} from '../../../../test/support/pipeline.ts'
import remarkColors from '../src/index.ts'

const red = (content) => `<span style="color:red">${content}</span>`

test.each([
  'red',
  'RebeccaPurple',
  '#0C0',
  '#00cc0080',
  'rgb(1, 2, 3)',
  'hsl(120deg 50% 50% / .5)'
])('takes %s', (color) => {
  expect(inlineHtml(`§[${color}]a§[]`, {}, remarkColors)).toBe(
    `<span style="color:${color}">a</span>`
  )
})

test.each([
  ['§[red] a §[]', red(' a ')],
  ['§[red]*a* b§[]', red('<em>a</em> b')],
  ['§[red]a §[red]b§[] c§[] d', `${red(`a ${red('b')} c`)} d`],
  ['§[red]a§[](b)', `${red('a')}(b)`],
  ['[§[red]a§[]](b)', `<a href="b">${red('a')}</a>`],
  ['a §[] b', 'a §[] b'],
  ['\\§[red]a', '§[red]a'],
  ['§\\[red]a', '§[red]a'],
  ['§ [red]', '§ [red]'],
  ['§[12](law.html)', '§<a href="law.html">12</a>']
])('%s', (source, expected) => expect(inlineHtml(source)).toBe(expected))

test('an unclosed span ends with its block', () => {
  expect(html('§[red]a\n\nb')).toBe(`<p>${red('a')}</p>\n<p>b</p>`)
})

test.each(['rde', '#12', 'red;position:fixed', 'url(x)', 'constructor', 'color="red;top:0"'])(
  '%s warns and stays text',
  (color) => {
    const result = convert(`x §[${color}]a§[]`)
    expect(result.html).toBe(`<p>x §[${color}]a§[]</p>`)
    expect(result.messages).toEqual(['main.md:1:3 color-invalid'])
  }
)
