import {expect, test} from 'vitest'
import {convert, html, inlineHtml} from '../../../../test/support/pipeline.ts'
import remarkImages from '../src/index.ts'

test.each([
  ['!(a.png)', '<img src="a.png" alt="">'],
  ['x !(<a b.png> "t")', 'x <img src="a%20b.png" alt="" title="t">'],
  ['!(a.png)[width=42%, height=auto]', '<img src="a.png" alt="" style="width:42%;height:auto">'],
  ['x ![b](a.png)[width=20]', 'x <img src="a.png" alt="b" style="width:20px">'],
  ['x ![b][c][width=2em]\n\n[c]: a.png', 'x <img src="a.png" alt="b" style="width:2em">'],
  ['x ![b](a.png)[see this]', 'x <img src="a.png" alt="b">[see this]'],
  ['x ![b](a.png)[invert](c)', 'x <img src="a.png" alt="b"><a href="c">invert</a>'],
  ['x ![b](a.png) [invert]', 'x <img src="a.png" alt="b"> [invert]']
])('%j', (source, expected) => expect(inlineHtml(source, {}, remarkImages)).toBe(expected))

test.each(['Wow!(really)', '!()', '!(a b c)', '!(a'])('leaves %s', (source) => {
  expect(inlineHtml(source)).toBe(source)
})

test('a described image alone is a figure, whose caption keeps its formatting', () => {
  expect(html('![A *b* [[who]]](a.png)', {settings: {who: 'C'}})).toBe(
    '<figure class="snek-figure"><img src="a.png" alt="A b C"><figcaption>A <em>b</em> C</figcaption></figure>'
  )
  expect(html('![A](a.png)', {images: {figures: false}})).toBe('<p><img src="a.png" alt="A"></p>')
})

test('filters become CSS in their fixed order', () => {
  expect(html('!(a.png)[invert grayscale huerotate=90 contrast=50 brightness=64]')).toContain(
    'filter:brightness(1.5) contrast(1.5) hue-rotate(90deg) grayscale(1) invert(1)'
  )
})

test('a size cannot carry other CSS', () => {
  const result = convert('!(a.png)[width="1px;top:0"]', {files: {'a.png': ''}})
  expect(result.html).toContain('<img')
  expect(result.html).not.toContain('style')
  expect(result.messages).toEqual(['main.md:1:1 metadata-invalid-value'])
})

test('a missing image warns', () => {
  expect(convert('a !(gone.png)').messages).toEqual(['main.md:1:3 image-missing'])
})
