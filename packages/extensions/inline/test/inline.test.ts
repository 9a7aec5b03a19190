import {expect, test} from 'vitest'
import {inlineHtml} from '../../../../test/support/pipeline.ts'
import remarkInline from '../src/index.ts'

test.each([
  ['_a_', '<u>a</u>'],
  ['_a\nb_', '<u>a\nb</u>'],
  ['*a* __b__', '<em>a</em> <strong>b</strong>'],
  ['_a *b*_', '<u>a <em>b</em></u>'],
  ['_\0_', '<u>\uFFFD</u>'],
  ['^a^', '<sup>a</sup>'],
  ['x^2^ + y^2^', 'x<sup>2</sup> + y<sup>2</sup>'],
  ['a ^b c^', 'a <sup>b c</sup>'],
  ['^*a*^ *x^2^*', '<sup><em>a</em></sup> <em>x<sup>2</sup></em>'],
  ['[x^2^](a)', '<a href="a">x<sup>2</sup></a>'],
  ['*a^b* c^', '<em>a^b</em> c^'],
  [':snake:', '🐍'],
  [':snake::+1:', '🐍👍'],
  ['(:heavy_check_mark:)', '(✔️)'],
  ['蛇:snake:', '蛇🐍']
])('%s', (source, expected) => {
  expect(inlineHtml(source)).toBe(expected)
  expect(inlineHtml(source, {}, remarkInline)).toBe(expected)
})

test.each([
  'snake_case_name',
  '2^10 and 3^4',
  'a ^ b ^ c',
  '^^ ^^',
  '10:100:20',
  'a::b::c',
  '::snake:',
  'é:snake:',
  ':no_such_emoji:',
  ':constructor:'
])('leaves %s', (source) => expect(inlineHtml(source)).toBe(source))

test('a backslash makes each text', () => {
  expect(inlineHtml('\\_a_ \\^b^ \\:snake:')).toBe('_a_ ^b^ :snake:')
})

test('each can be turned off', () => {
  const inline = {underline: false, superscript: false, emoji: false}
  expect(inlineHtml('_a_ ^b^ :snake:', {inline})).toBe('<em>a</em> ^b^ :snake:')
})
