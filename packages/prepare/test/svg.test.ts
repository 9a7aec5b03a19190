import {unzipSync} from 'fflate'
import sharp from 'sharp'
import {expect, test} from 'vitest'
import {embeddedIn, png, renderFiles} from '../../../test/support/images.ts'
import {serve} from '../../../test/support/server.ts'

const xmlns = 'xmlns="http://www.w3.org/2000/svg"'
const svg = (content, attributes = xmlns) =>
  `<svg ${attributes} width="4" height="2">${content}</svg>`
const square = '<rect width="4" height="2" fill="rgb(200,100,50)"/>'

/** The picture as a book holds it. */
async function inBook(files, options = {}) {
  const result = await renderFiles(
    {'main.md': '!(img/a.svg)', ...files},
    {format: 'epub', ...options}
  )
  const [, bytes] =
    Object.entries(unzipSync(result.value)).find(([name]) => name.endsWith('.svg')) ?? []
  return {...result, text: bytes && String(Buffer.from(bytes))}
}

const firstPixel = async (text) => [
  ...(await sharp(Buffer.from(text)).raw().toBuffer()).subarray(0, 4)
]

test.each([
  svg('<image href="my%20photo.png" width="4" height="2"/>'),
  svg('<image xlink:href="../img/my photo.png" width="4" height="2"/>', ''),
  svg('<image href="b.svg" width="4" height="2"/>'),
  `\n<?xml version="1.0"?>${svg(square, '')}`,
  `<!DOCTYPE svg [<!ENTITY w "4">]>${svg(square.replace('"4"', '"&w;"'), '')}`
])('shows on its own: %s', async (source) => {
  const files = {'img/a.svg': source, 'img/b.svg': svg(square, ''), 'img/my photo.png': await png()}
  const {text, messages} = await inBook(files)
  expect(text).toContain(xmlns)
  expect([messages, await firstPixel(text)]).toEqual([[], [200, 100, 50, 255]])
})

test('a sound picture keeps its bytes, and a repaired one its filters', async () => {
  const sound = `<!-- mine -->${svg(square)}`
  const files = {'main.md': '!(a.svg) !(b.svg)[invert]', 'a.svg': sound, 'b.svg': svg(square, '')}
  const {html} = await renderFiles(files)
  expect(String(embeddedIn(html)[0].bytes)).toBe(sound)
  expect(html).toContain('filter:invert(1)')
})

test.each([
  [svg('<image href="none.png"/>'), 'image-incomplete'],
  [svg('<image href="a.svg"/>'), 'image-incomplete'],
  [svg('<image href="../../outside.png"/>'), 'image-incomplete'],
  [svg('<use href="other.svg#a"/>'), 'image-incomplete'],
  [svg('<style>@import "a.css";</style>'), 'image-incomplete'],
  [svg(square).slice(0, -8), 'image-invalid']
])('warns of %s', async (source, rule) => {
  expect((await inBook({'img/a.svg': source})).messages).toEqual([`main.md:1:1 ${rule}`])
})

test('safe mode leaves only what draws', async () => {
  const {origin, requests} = await serve()
  for (const part of [
    '<script>alert(1)</script>',
    '<s:script xmlns:s="http://www.w3.org/2000/svg">alert(1)</s:script>',
    '<g onload="alert(1)"/>',
    '<a href="javascript:alert(1)"><g/></a>',
    '<a><set attributeName="href" to="javascript:alert(1)"/></a>',
    '<foreignObject><b xmlns="http://www.w3.org/1999/xhtml">alert</b></foreignObject>',
    `<image href="${origin}/a.png"/>`,
    `<use href="${origin}/a.svg#a"/>`,
    `<g style="fill:url(${origin}/a)"/>`,
    `<style>@import "${origin}/a.css";</style>`
  ]) {
    const {text, messages} = await inBook(
      {'img/a.svg': svg(square + part)},
      {safe: true, allowRemote: true}
    )
    expect(text).not.toMatch(/alert|127\.0\.0\.1/)
    expect([messages.length, await firstPixel(text)]).toEqual([1, [200, 100, 50, 255]])
  }
  expect(requests).toEqual([])
})
