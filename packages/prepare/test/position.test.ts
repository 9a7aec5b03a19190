import {readdirSync, readFileSync, statSync} from 'node:fs'
import {crc32, deflateSync} from 'node:zlib'
import {build} from '@snekdown/build'
import {unzipSync} from 'fflate'
import sharp from 'sharp'
import {expect, test} from 'vitest'
import {pdfTest} from '../../../test/support/browser.ts'
import {embeddedIn, png, solid} from '../../../test/support/images.ts'
import {project} from '../../../test/support/project.ts'
import {withoutPosition} from '../src/images/position.ts'

const xmp = `<x:xmpmeta xmlns:x="adobe:ns:meta/"><rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#"><rdf:Description xmlns:exif="http://ns.adobe.com/exif/1.0/" exif:GPSLatitude="51,77.7N" exif:UserComment="Kept"><exif:GPSLongitude>3,77.7W</exif:GPSLongitude></rdf:Description></rdf:RDF></x:xmpmeta>`
const gps = {GPSLatitudeRef: 'N', GPSLatitude: '51/1 30/1 3230/100', GPSMapDatum: 'Home-77.7N'}
const photo = (format = 'jpeg') =>
  solid(16, 8)
    .withMetadata({orientation: 6})
    .withIccProfile('p3')
    .withExif({IFD0: {Artist: 'Ada'}, IFD3: gps})
    .withXmp(xmp)
    .toFormat(format)
    .toBuffer()

const hasPosition = (bytes) => /77\.7[NW]/.test(Buffer.from(bytes).toString('latin1'))

test.each(['jpeg', 'png', 'webp', 'avif', 'tiff'])(
  'a %s loses only its position',
  async (format) => {
    const before = await photo(format)
    const after = withoutPosition(before)
    const kept = async (bytes) => {
      const {exif, xmp, xmpAsString, comments, ...rest} = await sharp(bytes).metadata()
      return [rest, exif?.includes('Ada'), await sharp(bytes).raw().toBuffer()]
    }
    expect(await kept(after)).toEqual(await kept(before))
    const inMetadata = async (bytes) => {
      const {exif = '', xmp = ''} = await sharp(bytes).metadata()
      return hasPosition(exif) || hasPosition(xmp) || hasPosition(bytes)
    }
    expect([await inMetadata(before), await inMetadata(after)]).toEqual([true, false])
    expect(withoutPosition(after)).toBe(after)
  }
)

test('a picture and a video after the end of a JPEG lose theirs too', async () => {
  const video = Buffer.from('\0\0\0\x1e\xa9xyz\0\x12\x15\xc7+51.5000-003.2500/', 'latin1')
  const after = withoutPosition(Buffer.concat([await photo(), await photo(), video]))
  expect([hasPosition(after), after.includes('+51.5')]).toEqual([false, false])
})

test('a PNG loses the position in a compressed profile, as ImageMagick writes it', async () => {
  const {exif} = await sharp(await photo()).metadata()
  const profile = deflateSync(`\nexif\n${exif.length}\n${exif.toString('hex')}\n`)
  const chunk = Buffer.concat([Buffer.from('zTXtRaw profile type exif\0\0'), profile])
  const framed = Buffer.concat([Buffer.alloc(4), chunk, Buffer.alloc(4)])
  framed.writeUInt32BE(chunk.length - 4)
  framed.writeUInt32BE(crc32(chunk), chunk.length + 4)
  const plain = await png()
  const after = withoutPosition(Buffer.concat([plain.subarray(0, 33), framed, plain.subarray(33)]))
  expect(after.includes(profile)).toBe(false)
  expect(await sharp(after).raw().toBuffer()).toEqual(await sharp(plain).raw().toBuffer())
})

test('only the digits of a `data:` URL change', async () => {
  const bytes = await photo()
  const text = (file) =>
    `"data:image/jpeg;base64,${file.toString('base64').replace(/.{76}/g, '$&&#10;')} 2x, a.png"`
  expect(withoutPosition(text(bytes))).toBe(text(withoutPosition(bytes)))
})

/** A file, and all files within it. */
function unpack(file) {
  const bytes = Buffer.from(file)
  if (bytes.toString('latin1', 0, 2) === 'PK')
    return Object.values(unzipSync(bytes)).flatMap(unpack)
  return [bytes, ...embeddedIn(bytes.toString('latin1')).flatMap((image) => unpack(image.bytes))]
}

async function expectNoPosition(format, settings = {}) {
  const bytes = await sharp(await photo())
    .keepMetadata()
    .withMetadata({orientation: 1})
    .toBuffer()
  const data = `data:image/jpeg;base64,${bytes.toString('base64')}`
  const folder = project({
    'main.md': `---\ncover: a.jpg\n---\n\n!(a.jpg) !(${data}) !(a.svg) [large](a.jpg)\n\n<[a.css]\n\n<div style="background:url(${data})"><img src="a.jpg"></div>\n\n<div style="background:url(a.jpg)">b</div>`,
    'a.css': 'p { background: url(a.jpg) }',
    'a.svg': `<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><image width="9" height="9" href="${data}"/></svg>`,
    'a.jpg': bytes
  })
  const {ok} = await build(folder.options({format, settings, output: 'out/main'}))
  const files = readdirSync(folder.path('out'), {recursive: true})
    .map((name) => folder.path(`out/${name}`))
    .filter((path) => statSync(path).isFile())
    .flatMap((path) => unpack(readFileSync(path)))
  expect([ok, hasPosition(bytes), files.filter(hasPosition).length]).toEqual([true, true, 0])
  expect(files.some((file) => file.includes('JFIF') || file.includes('Exif\0'))).toBe(true)
}

test.each(['html', 'slides', 'site', 'epub', 'typst', 'docx', 'odt', 'latex', 'md', 'pandoc'])(
  'no position is published in %s',
  (format) => expectNoPosition(format)
)

for (const engine of ['typst', 'chromium']) {
  pdfTest(`no position is published by ${engine}`, () => expectNoPosition('pdf', {pdf: {engine}}))
}
