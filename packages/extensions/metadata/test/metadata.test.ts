import {expect, test} from 'vitest'
import {convert, formatter, html} from '../../../../test/support/pipeline.ts'
import remarkMetadata from '../src/index.ts'

const pairsOf = (brackets) => {
  const {metadata} = formatter.parse(`${brackets}> a`).children[0]
  return metadata && Object.fromEntries(metadata.pairs.map(({key, value}) => [key, value]))
}

test.each([
  ['[a=1, b = "two words" c]', {a: '1', b: 'two words', c: true}],
  ['[a=42% b=#0C0,c=a/b.png]', {a: '42%', b: '#0C0', c: 'a/b.png'}],
  ['[a=\'it\\\'s\' b="\\"]\\\\"]', {a: "it's", b: '"]\\'}],
  ['[a="C:\\docs"]', {a: 'C:\\docs'}],
  ['[a=“b c” d=„e f“ g=‘h i’]', {a: 'b c', d: 'e f', g: 'h i'}],
  ['[A=1\tGröße=2\u00a0名=3]', {a: '1', größe: '2', 名: '3'}],
  ['[a=3-10,15,20- b=rgb(1, 2, 3)]', {a: '3-10,15,20-', b: 'rgb(1, 2, 3)'}],
  ['[ a="" ]', {a: ''}],
  ['[d=[[date]]]', {d: {name: 'date', raw: '[[date]]'}}]
])('reads %s', (brackets, expected) => expect(pairsOf(brackets)).toEqual(expected))

test.each(['[]', '[a]', '[a b]', '[a=]', '[=1]', '[a="b]', '[a="b"c]', '[a=[b]]', '[a=1\nb=2]'])(
  '%j is no metadata for a quote',
  (brackets) => expect(pairsOf(brackets)).toBeUndefined()
)

test('sets the id of a heading, alone too', () => {
  expect(html('##[id=intro] A *b* ##', {}, remarkMetadata)).toBe('<h2 id="intro">A <em>b</em></h2>')
})

test.each(['#[derive(Debug)] a', '#[test] fn a', '#[id=a]b', '#######[id=a] b', '#[a](b) c'])(
  '%s is no heading',
  (source) => expect(html(source)).toMatch(/^<p>#/)
)

test('an unknown key warns with the nearest known one', () => {
  const {messages, reasons} = convert('a\n\n#[toc-hiden] B')
  expect(messages).toEqual(['main.md:3:1 metadata-unknown-key'])
  expect(reasons[0]).toContain('Did you mean `toc-hidden`?')
})

test('a value of the wrong type warns', () => {
  expect(convert('[[toc]][depth=deep]').messages).toEqual(['main.md:1:1 metadata-invalid-value'])
})

test('keys of Object are ordinary unknown keys', () => {
  expect(convert('#[__proto__=1 constructor=2] A').messages).toHaveLength(2)
})
