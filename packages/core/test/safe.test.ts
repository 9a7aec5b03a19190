import remarkArrows from '@snekdown/arrows'
import remarkSnekdown from '@snekdown/remark'
import remarkMdx from 'remark-mdx'
import remarkParse from 'remark-parse'
import remarkStringify from 'remark-stringify'
import {unified} from 'unified'
import {expect, test} from 'vitest'
import {convert, inlineHtml} from '../../../test/support/pipeline.ts'
import {safeElements} from '../src/safe/elements.ts'

const safe = (value, options = {}) => inlineHtml(value, {safe: true, ...options})

test.each([
  'javascript:alert(1)',
  'JaVaScRiPt:alert(1)',
  '< java&#9;script:alert(1)>',
  '&#106;avascript&colon;alert(1)',
  'vbscript:x',
  'data:text/html,x',
  'file:///a',
  'blob:x'
])('%s is no link and no image', (url) => {
  expect(safe(`[a](${url}) ![b](${url}) [c][r] ![d][r]\n\n[r]: ${url}`)).toBe('a b c d')
})

test.each(['https://example.com/', 'mailto:a@example.com', 'a/b:c.md', '#top', '//example.com'])(
  '%s stays a link',
  (url) => {
    expect(safe(`[a](${url})`)).toBe(`<a href="${url}">a</a>`)
  }
)

test('a remote image becomes a link, and a local one stays', () => {
  expect(safe('![a](https://example.com/a) [![b](//example.com/b)](#c)')).toBe(
    '<a href="https://example.com/a">a</a> <a href="#c">b</a>'
  )
  expect(safe('!(a.png) !(data:image/png,a)')).toBe(
    '<img src="a.png" alt=""> <img src="data:image/png,a" alt="">'
  )
})

test('raw HTML is left out, with a message in its own file', () => {
  const files = {'a.md': '<!-- note -->\n\n<script>a</script>\n\nA <b>word</b>'}
  const {html, messages} = convert('<[a.md]', {safe: true, files})
  expect(html).toBe('<p>A word</p>')
  expect(messages).toEqual(['a.md:3:1 content-unsafe', 'a.md:5:3 content-unsafe'])
})

test.each([
  ['<!-- a > b -->', 0],
  ['<!-- a -->  <!-- b -->', 0],
  ['a</my-tag >', 0],
  ['<!--><b>-->', 1],
  ['<!-- a --> text', 1]
])('%s has %i messages, since a comment or an end tag alone needs none', (source, count) => {
  const {html, messages} = convert(source, {safe: true})
  expect([html.replace('<p>a</p>', ''), messages.length]).toEqual(['', count])
})

test('it holds for a plugin on its own, and a document cannot turn it off', () => {
  expect(inlineHtml('<i>a</i> <javascript:b>', {safe: true}, remarkArrows)).toBe('a javascript:b')
  expect(safe('---\nsafe: false\n---\n<i>a</i>')).toBe('a')
})

test('MDX loses its code and its tags', () => {
  const file = unified()
    .use(remarkParse)
    .use(remarkMdx)
    .use(remarkSnekdown, {safe: true})
    .use(remarkStringify)
    .processSync('export const a = 1\n\n{a}\n\n<div onClick={a}>\n  One {a}<b>word</b>\n</div>')
  expect(String(file)).toBe('One word\n')
})

test('generated markup loses what runs or loads', () => {
  const node = (tagName, properties = {}, children = []) => ({
    type: 'element',
    tagName,
    properties,
    children
  })
  const armed = [
    node('script'),
    {type: 'raw', value: '<b>'},
    node('a', {xLinkHref: 'javascript:a', onClick: 'a', id: 'kept'}),
    node('image', {href: 'https://example.com', fill: 'url(#kept)', style: 'a:url(b)'})
  ]
  expect(safeElements([node('svg', {}, armed)])).toEqual([
    node('svg', {}, [node('a', {id: 'kept'}), node('image', {fill: 'url(#kept)'})])
  ])
})
