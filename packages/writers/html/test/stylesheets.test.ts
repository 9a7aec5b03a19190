import {expect, test} from 'vitest'
import {browserTest, openPage} from '../../../../test/support/browser.ts'
import {png, renderFiles} from '../../../../test/support/images.ts'

async function styled(files, options = {}) {
  const result = await renderFiles({'main.md': 'Text', ...files}, {fragment: false, ...options})
  const [, ...sheets] = [...(result.html ?? '').matchAll(/<style>(.*?)<\/style>/gs)].map(
    ([, css]) => css.trim()
  )
  return {...result, sheets}
}

test('listed and imported stylesheets come once each, in order', async () => {
  const {sheets} = await styled({
    'main.md': '<[b.css]\n<[style.css]\n<[b.css]',
    'style.css': 'a{}',
    'b.css': 'b{}'
  })
  expect(sheets).toEqual(['a{}', 'b{}'])
})

test.each([
  ['@import "css/a.css";', 'a{}'],
  ["@IMPORT url( 'css/a.css?v=1' )", 'a{}'],
  ['@import url(css/\\61 .css) /* why */ print;', '@media print {\na{}\n}'],
  [
    '@import "css/a.css" layer(base) supports((display: grid)) (width > 1px);',
    '@media (width > 1px) {\n@supports ((display: grid)) {\n@layer base {\na{}\n}\n}\n}'
  ]
])('%s', async (css, expected) => {
  expect((await styled({'style.css': css, 'css/a.css': 'a{}'})).sheets).toEqual([expected])
})

test('images and fonts are found from the file that names them', async () => {
  const {sheets, images, messages} = await styled({
    'style.css': '@import "css/a.css";',
    'css/a.css':
      'a{b:url(../a.png);c:image-set("../a.png" 1x type("image/png"));src:url("f.woff2#x")}',
    'css/f.woff2': 'wOF2',
    'a.png': await png()
  })
  expect(images.map(({type}) => type)).toEqual(['image/png', 'image/png', 'font/woff2'])
  expect(sheets[0]).toContain('d09GMg==#x")')
  expect(messages).toEqual([])
})

test('what names no file stays as typed', async () => {
  const css = `@namespace url(svg);/* url(a.png) @import "a.css"; */a{content:"url(a.png)";b:url(#c);d:url("data:image/svg+xml,<a b='c'/>");e:my-url(f)}`
  expect(await styled({'style.css': css})).toMatchObject({sheets: [css], messages: []})
})

test('a remote import moves to the top, where it still counts', async () => {
  const css = '@import "a.css";@import url(https://example.com/f?a=1;2);'
  const {sheets} = await styled({'style.css': css, 'a.css': 'a{}'})
  expect(sheets).toEqual(['@import url("https://example.com/f?a=1;2");\na{}'])
})

test('a cycle warns, and the rules are kept', async () => {
  expect(
    await styled({'style.css': '@import "a.css";b{}', 'a.css': '\n @import "style.css";a{}'})
  ).toMatchObject({
    sheets: ['a{}b{}'],
    messages: ['a.css:2:2 stylesheet-cycle']
  })
})

test('imports that multiply stop at the limit', async () => {
  const levels = Array.from({length: 12}, (_, n) => [
    `${n}.css`,
    `@import "${n + 1}.css";`.repeat(10)
  ])
  const {reasons} = await styled({
    'style.css': '@import "0.css";',
    ...Object.fromEntries(levels),
    '12.css': 'a{}'
  })
  expect(reasons).toEqual([expect.stringContaining('bytes of expanded source')])
})

test('nothing outside the root, and nothing but images and fonts, gets in', async () => {
  const files = {'../secret.css': 'secret{}', '../secret.png': await png(), 'key.txt': 'secret'}
  const imported = await styled({...files, 'style.css': '@import "../secret.css";'})
  expect(imported).toMatchObject({ok: false, messages: ['style.css:1:1 outside-root']})

  const css = 'a{b:url(../secret.png);\nc:url(key.txt);\nd:url(gone.png)}'
  expect(await styled({...files, 'style.css': css})).toMatchObject({
    sheets: [css],
    messages: [
      'style.css:1:5 outside-root',
      'style.css:2:3 image-invalid',
      'style.css:3:3 file-missing'
    ]
  })
})

test.each([
  ['a byte order mark', Buffer.from('\uFEFFa{\nb:"ő"}')],
  ['UTF-16', Buffer.from('\uFEFFa{\r\nb:"ő"}', 'utf16le')],
  ['@charset', Buffer.from('@charset "iso-8859-2";\ra{\rb:"\xf5"}', 'latin1')]
])('%s', async (_, bytes) => {
  expect(await styled({'style.css': bytes})).toMatchObject({sheets: ['a{\nb:"ő"}'], messages: []})
})

test('with embedding off, stylesheets are linked from the output', async () => {
  const options = {output: 'out/a.html', settings: {features: {embed_external: false}}}
  const {html, sheets} = await styled({'style.css': 'a{}'}, options)
  expect(html).toContain('<link rel="stylesheet" href="../style.css">')
  expect(sheets).toEqual([])
})

browserTest('an end tag in a stylesheet stays text', async () => {
  const text = '</StYlE><script>alert(1)</script>'
  const {html} = await styled({
    'style.css': '@import "a.css";',
    'a.css': `p::after{content:"${text}"}`
  })
  const {page, dialogs} = await openPage(html)
  expect(await page.$eval('p', (p) => getComputedStyle(p, '::after').content)).toBe(`"${text}"`)
  expect(dialogs).toEqual([])
})
