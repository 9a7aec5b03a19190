import {readdirSync, readFileSync} from 'node:fs'
import {PDFDocument, rgb} from '@cantoo/pdf-lib'
import {build} from '@snekdown/build'
import {unzipSync} from 'fflate'
import {expect, test} from 'vitest'
import {inspect, renderFiles} from '../../../test/support/images.ts'
import {printed} from '../../../test/support/pdf.ts'
import {project} from '../../../test/support/project.ts'

const pdf = await PDFDocument.create()
pdf.addPage([72, 36]).drawRectangle({x: 0, y: 0, width: 72, height: 36, color: rgb(1, 0, 0)})
const files = {'main.md': '![A plot](plot.pdf)', 'plot.pdf': await pdf.save()}

async function expectPlot(bytes, size) {
  const image = await inspect(bytes)
  expect([image.size, image.pixel.slice(0, 3)]).toEqual([size, [255, 0, 0]])
}

test('a page shows a PDF as an SVG of the same size', async () => {
  const {images, messages} = await renderFiles(files)
  expect([images[0].type, messages]).toEqual(['image/svg+xml', []])
  await expectPlot(images[0].bytes, [96, 48])
})

test.each([
  ['epub', '.svg', [96, 48]],
  ['docx', '.png', [288, 144]],
  ['odt', '.png', [288, 144]]
])('%s holds it as %s', async (format, extension, size) => {
  const {value} = await renderFiles(files, {format})
  const [, bytes] = Object.entries(unzipSync(value)).find(([name]) => name.endsWith(extension))
  await expectPlot(bytes, size)
})

test.each([
  ['md', 'svg'],
  ['latex', 'pdf'],
  ['typst', 'pdf']
])('%s has it beside the output as %s', async (format, extension) => {
  const folder = project(files)
  await build(folder.options({format, output: 'out.txt'}))
  const [name] = readdirSync(folder.path('out_files'))
  expect(name).toMatch(new RegExp(`^plot-\\w+\\.${extension}$`))
  expect(folder.read('out.txt')).toContain(`out_files/${name}`)
})

test('PDF/A takes it', async () => {
  const {rules, text} = await printed(files, {settings: {pdf: {standard: 'a-2b'}}})
  expect([rules, text.match(/A plot/g).length]).toEqual([[], 1])
})

test('a damaged one is reported at its place', async () => {
  const {messages, reasons} = await renderFiles({...files, 'plot.pdf': '%PDF-1.7 cut short'})
  expect(messages).toEqual(['main.md:1:1 image-invalid'])
  expect(reasons[0]).toContain('`plot.pdf` as a PDF')
})

test("Pandoc's tree gets a chosen page as an image of its own", async () => {
  const folder = project({...files, 'main.md': '![](plot.pdf)[page=1]'})
  await build(folder.options({output: folder.path('out.json'), format: 'pandoc'}))
  expect(folder.read('out.json')).toMatch(/"out_files\/plot-\w+\.svg"/)
})

test('an EPUB, which cannot link to a file, shows the pages of an included PDF', async () => {
  const folder = project({...files, 'main.md': '<[plot.pdf]'})
  const {messages} = await build(folder.options({output: folder.path('out.epub')}))
  const names = Object.keys(unzipSync(readFileSync(folder.path('out.epub'))))
  expect(names.filter((name) => name.endsWith('.svg'))).toHaveLength(1)
  expect(messages.map(({ruleId}) => ruleId)).not.toContain('epub-link-dropped')
})
