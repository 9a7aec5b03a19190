import {execFileSync} from 'node:child_process'
import {readdirSync, readFileSync} from 'node:fs'
import {build} from '@snekdown/build'
import sharp from 'sharp'
import {expect, test} from 'vitest'
import {renderFiles, solid} from '../../../test/support/images.ts'
import {printed} from '../../../test/support/pdf.ts'
import {project} from '../../../test/support/project.ts'

const svg = (content) =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="300" height="100">${content}</svg>`
const html = 'xmlns="http://www.w3.org/1999/xhtml"'
const typeset = {settings: {pdf: {engine: 'typst'}}}

/** The images that are written beside the output. */
async function companionsOf(files, format, settings = {}) {
  const folder = project({'main.md': '!(a.svg)', ...files})
  await build(folder.options({format, settings, output: 'main.out'}))
  const paths = readdirSync(folder.path('main_files')).map((name) =>
    folder.path(`main_files/${name}`)
  )
  // LaTeX gets an SVG as a PDF. This draws three dots for each of its pixels.
  const drawn = (path) => execFileSync('pdftoppm', ['-png', '-r', '288', '-singlefile', path])
  return paths.map((path) => (path.endsWith('.pdf') ? drawn(path) : readFileSync(path)))
}

test.each([
  'style="fill: light-dark(rgb(200, 100, 50), var(--dark, #121212))"',
  'fill="light-dark(#c86432, #000)"',
  'style="fill: var(--paper, #000)"',
  'style="fill: var(--unknown, rgb(200, 100, 50))"'
])('%s is the light colour', async (paint) => {
  const source = svg(
    `<style>svg { --paper: light-dark(#c86432, #111) }</style><rect width="300" height="100" ${paint}/>`
  )
  for (const format of ['typst', 'latex']) {
    const [image] = await companionsOf({'a.svg': source}, format)
    expect([...(await sharp(image).raw().toBuffer()).subarray(0, 3)]).toEqual([200, 100, 50])
  }
  expect(
    String((await renderFiles({'main.md': '!(a.svg)', 'a.svg': source})).images[0].bytes)
  ).toBe(source)
})

const extensible = 'requiredFeatures="http://www.w3.org/TR/SVG11/feature#Extensibility"'

test.each([
  `<g transform="translate(200 20)"><foreignObject width="80" height="48"><div ${html} style="text-align: center"><p>First<br/>sec<b>ond</b></p></div></foreignObject></g>`,
  `<switch><foreignObject width="100%" height="100%" ${extensible}><div ${html} style="display: flex; align-items: unsafe center; justify-content: unsafe center; width: 60px; height: 1px; padding-top: 44px; margin-left: 210px">First second</div></foreignObject><text y="9">Fir...</text></switch><switch><g ${extensible}/><text y="90">Text is not SVG</text></switch>`
])('an HTML label is drawn at its place: %s', async (label) => {
  const pdf = await printed({'main.md': '!(a.svg)', 'a.svg': svg(label)}, typeset)
  expect([pdf.pages[0].slice(0, 2), pdf.rules]).toEqual([['First', 'second'], []])
  expect(pdf.text).not.toMatch(/\.\.\.|SVG/)

  const [image] = await companionsOf({'a.svg': svg(label)}, 'latex')
  const {info} = await sharp(image).trim().toBuffer({resolveWithObject: true})
  expect((info.width / 2 - info.trimOffsetLeft) / 3).toBeCloseTo(240, -1)
  expect((info.height / 2 - info.trimOffsetTop) / 3).toBeCloseTo(44, -1)
})

test('photographs are scaled to what the page can print, and further if there are many', async () => {
  const photo = await solid(4000, 3000).jpeg().toBuffer()
  async function widthAmong(count) {
    const main = Array.from({length: count}, (_, index) => `!(a.jpg?${index})`).join('\n\n')
    const [image] = await companionsOf({'main.md': main, 'a.jpg': photo}, 'typst')
    return (await sharp(image).metadata()).width
  }
  expect([await widthAmong(1), await widthAmong(18)]).toEqual([2604, 1736])
})
