import {readdirSync, readFileSync, symlinkSync} from 'node:fs'
import {build, render} from '@snekdown/build'
import sharp from 'sharp'
import {beforeEach, describe, expect, test, vi} from 'vitest'
import {browserTest, openPage} from '../../../test/support/browser.ts'
import {inspect, png, pngClaiming, renderFiles, solid} from '../../../test/support/images.ts'
import {project} from '../../../test/support/project.ts'
import {convert} from '../src/images/convert.ts'
import {readHeader} from '../src/images/header.ts'

vi.mock('../src/images/convert.ts', {spy: true})
beforeEach(() => vi.clearAllMocks())

const svg =
  '<?xml version="1.0"?>\n<!-- a -->\n<svg xmlns="http://www.w3.org/2000/svg" width="900" height="9"/>'

const one = (bytes, metadata = '', images = {}, options = {}) =>
  renderFiles({'main.md': `!(a.img)${metadata}`, 'a.img': bytes}, {settings: {images}, ...options})

const animation = async (format) =>
  sharp([await png(40, 20), await png(40, 20, [0, 0, 255])], {join: {animated: true}})
    .toFormat(format, {delay: [100, 300], loop: 3})
    .toBuffer()

describe('filters', () => {
  test.each([
    ['invert', [55, 155, 205]],
    ['brightness=20', [220, 120, 70]],
    ['brightness=100', [255, 200, 150]],
    ['brightness=-60', [140, 40, 0]],
    ['contrast=50', [236, 86, 11]],
    ['contrast=-100', [128, 128, 128]],
    ['huerotate=180', [35, 135, 185]],
    ['huerotate=360', [200, 100, 50]],
    ['grayscale', [118, 118, 118]],
    ['invert brightness=20', [35, 135, 185]],
    ['contrast=50 brightness=20', [255, 116, 41]],
    ['grayscale brightness=100', [208, 208, 208]]
  ])('%s', async (metadata, pixel) => {
    const {images} = await one(await png(), `[${metadata}]`)
    expect((await inspect(images[0].bytes)).pixel).toEqual(pixel)
  })

  test('alpha is kept', async () => {
    const {images} = await one(await png(4, 2, [200, 100, 50, 51]), '[invert]')
    expect((await inspect(images[0].bytes)).pixel).toEqual([55, 155, 205, 51])
  })

  test.each(['b-w', 'grey16', 'rgb16'])('a %s image takes them too', async (space) => {
    const bytes = await solid(4, 2, [100, 100, 100]).toColourspace(space).png().toBuffer()
    const {images} = await one(bytes, '[invert]')
    expect((await inspect(images[0].bytes)).pixel).toEqual([155, 155, 155])
  })

  test('changed pixels leave no CSS filter, and the display size stays', async () => {
    const {html, images} = await one(await png(), '[width=42% invert]')
    expect(html).toContain('style="width:42%"')
    expect(html).not.toContain('filter')
    expect((await inspect(images[0].bytes)).size).toEqual([4, 2])
  })
})

describe('size', () => {
  test.each([
    [{max_width: 700}, [700, 350]],
    [{max_height: 100}, [200, 100]],
    [{max_width: 700, max_height: 100}, [200, 100]],
    [{max_width: 2000, format: 'webp'}, [1000, 500]]
  ])('%j', async (settings, size) => {
    const {images} = await one(await png(1000, 500), '', settings)
    expect((await inspect(images[0].bytes)).size).toEqual(size)
  })

  test('EXIF rotation is honoured', async () => {
    const turned = await solid(100, 40).withMetadata({orientation: 6}).jpeg().toBuffer()
    const sizeWith = async (...rest) =>
      (await inspect((await one(turned, ...rest)).images[0].bytes)).size
    expect(await sizeWith('[invert]')).toEqual([40, 100])
    expect(await sizeWith('', {max_height: 50})).toEqual([20, 50])
    expect((await one(turned, '', {max_width: 50})).images[0].bytes).toEqual(turned)
  })

  test.each(['png', 'webp'])(
    'a %s needs turning only if its EXIF data asks for it',
    async (format) => {
      const turnedWith = async (orientation) => {
        const bytes = await solid(100, 40).withMetadata({orientation}).toFormat(format).toBuffer()
        return readHeader(bytes, format).turned
      }
      expect([await turnedWith(1), await turnedWith(6)]).toEqual([false, true])
    }
  )
})

describe('formats', () => {
  const formats = ['png', 'jpeg', 'gif', 'bmp', 'ico', 'avif', 'pnm', 'webp']

  test.each(formats)('%s is written, and read again', async (format) => {
    const [written] = (await one(await png(21, 10), '[invert]', {format})).images
    const subtype = {ico: 'x-icon', pnm: 'x-portable-anymap'}[format] ?? format
    expect(written.type).toBe(`image/${subtype}`)

    const [back] = (await one(written.bytes, '[invert]', {format: 'png'})).images
    const {size, pixel} = await inspect(back.bytes)
    expect(size).toEqual([21, 10])
    for (const [index, value] of [200, 100, 50].entries()) {
      expect(Math.abs(pixel[index] - value)).toBeLessThan(4)
    }
  })

  browserTest('a browser decodes what is written', async () => {
    for (const format of formats.filter((name) => name !== 'pnm')) {
      const {html} = await one(await png(600, 300, [200, 100, 50, 128]), '', {format})
      const {page} = await openPage(html)
      const width = await page.$eval('img', (image) =>
        image.decode().then(() => image.naturalWidth)
      )
      expect([format, width]).toEqual([format, format === 'ico' ? 256 : 600])
    }
  })

  test('a format without alpha puts the image on white', async () => {
    const {images} = await one(await png(8, 8, [0, 0, 0, 0]), '', {format: 'jpeg'})
    expect((await inspect(images[0].bytes)).pixel).toEqual([255, 255, 255])
  })

  test('a file that no browser shows becomes PNG', async () => {
    for (const bytes of [
      'P3 1 1 255 200 100 50',
      await solid().tiff({compression: 'lzw'}).toBuffer()
    ]) {
      const [image] = (await one(bytes)).images
      expect(image.type).toBe('image/png')
      expect((await inspect(image.bytes)).pixel.slice(0, 3)).toEqual([200, 100, 50])
    }
  })
})

describe('what survives', () => {
  test.each(['png', 'jpeg', 'gif', 'webp'])(
    'an untouched %s keeps its bytes, without sharp',
    async (format) => {
      const bytes = await solid().toFormat(format).toBuffer()
      const {images} = await one(bytes, '[width=9]', {max_width: 4, format})
      expect(images).toEqual([{type: `image/${format}`, bytes}])
      expect(convert).not.toHaveBeenCalled()
    }
  )

  test('SVG stays SVG, and its filter stays CSS', async () => {
    const {images, html} = await one(svg, '[invert]', {max_width: 10, format: 'png'})
    expect(images).toEqual([{type: 'image/svg+xml', bytes: Buffer.from(svg)}])
    expect(html).toContain('filter:invert(1)')
  })

  test.each([
    ['gif', 'png', 'gif'],
    ['gif', 'webp', 'webp'],
    ['webp', 'jpeg', 'webp']
  ])('an animated %s asked to be %s is an animated %s', async (from, format, to) => {
    const {images} = await one(await animation(from), '[invert]', {max_height: 10, format})
    const result = sharp(images[0].bytes, {animated: true})
    const expected = {format: to, width: 20, pageHeight: 10, pages: 2, delay: [100, 300], loop: 3}
    expect(await result.metadata()).toMatchObject(expected)
    const [red, green, blue] = await sharp(images[0].bytes, {page: 1}).raw().toBuffer()
    expect([red > 240, green > 240, blue < 16]).toEqual([true, true, true])
  })
})

describe('work', () => {
  test('an image used many times is processed once, and then comes from the cache', async () => {
    const folder = project({'main.md': '!(a.png)[invert] '.repeat(30), 'a.png': await png()})
    const first = await render(folder.options())
    expect((await render(folder.options())).value).toBe(first.value)
    expect(convert).toHaveBeenCalledTimes(1)

    folder.write('a.png', await png(5, 5))
    expect((await render(folder.options())).value).not.toBe(first.value)
    expect(first.dependencies).toContain(folder.path('a.png'))
  })

  test('with embedding off, only changed images are written', async () => {
    const folder = project({
      'main.md': '!(my%20a.png) !(my%20a.png)[invert]',
      'my a.png': await png()
    })
    const settings = {features: {embed_external: false}}
    await build(folder.options({settings, output: 'out/the book.html'}))

    const [name, ...others] = readdirSync(folder.path('out/the book_files'))
    const sources = [...folder.read('out/the book.html').matchAll(/<img src="(.*?)"/g)]
    expect(sources.map(([, url]) => url)).toEqual(['../my%20a.png', `the%20book_files/${name}`])
    expect(others).toEqual([])
    const written = readFileSync(folder.path(`out/the book_files/${name}`))
    expect((await inspect(written)).pixel).toEqual([55, 155, 205])
  })

  test('a result that is not written holds its changed images, embedding on or off', async () => {
    const files = {'main.md': '!(a.png) !(a.png)[invert]', 'a.png': await png()}
    const {html} = await renderFiles(files, {settings: {features: {embed_external: false}}})
    expect(html).toMatch(/src="a.png".*src="data:image\/png/)
  })

  test('images in raw HTML are embedded, and nothing else there changes', async () => {
    const {html, messages} = await renderFiles({
      'main.md': '<[part/a.md]',
      'part/a.md': `<p><IMG alt="<a> b src=c" src=a.png><source srcset="a.png 1x, a.png 2x"><a href="a.png">a</a><!-- <img src="gone.png"> --></p>`,
      'part/a.png': await png()
    })
    expect(html.replace(/data:image\/png;base64,[\w+/=]+/g, 'DATA').trim()).toBe(
      '<p><IMG alt="<a> b src=c" src="DATA"><source srcset="DATA 1x, DATA 2x"><a href="part/a.png">a</a><!-- <img src="gone.png"> --></p>'
    )
    expect(messages).toEqual([])
  })

  test('a data URL and a path from the root take filters too', async () => {
    const bytes = await png()
    const main = `!(data:image/png;base64,${bytes.toString('base64')})[invert] !(/img/a.png)[invert]`
    const {images} = await renderFiles({'main.md': main, 'img/a.png': bytes})
    const pixels = await Promise.all(images.map(async ({bytes}) => (await inspect(bytes)).pixel))
    expect(pixels).toEqual([
      [55, 155, 205],
      [55, 155, 205]
    ])
  })
})

describe('bad images', () => {
  test.each(['png', 'jpeg', 'gif', 'webp', 'avif'])(
    'a %s that is cut short warns once and stays a link',
    async (format) => {
      const bytes = await solid(64, 64).toFormat(format).toBuffer()
      for (const metadata of ['', '[invert]']) {
        const {ok, html, messages, reasons} = await one(
          bytes.subarray(0, bytes.length >> 1),
          metadata
        )
        expect([ok, messages]).toEqual([true, ['main.md:1:1 image-invalid']])
        expect(reasons[0]).toMatch(/^Cannot use `a.img` as .*$/)
        expect(html).toContain('src="a.img"')
      }
    }
  )

  test.each([
    'password = 1',
    '',
    '<html><svg></svg></html>',
    'BMW is a make of car',
    'P1 is a label'
  ])('%j is not embedded', async (content) => {
    expect(await one(content)).toMatchObject({images: [], messages: ['main.md:1:1 image-invalid']})
  })

  test('a tiny PNG that claims a huge size is an error that names the limit', async () => {
    const {ok, reasons} = await one(await pngClaiming(50_000, 50_000))
    expect([ok, reasons]).toEqual([
      false,
      [expect.stringContaining('100,000,000 pixels in an image. Scale')]
    ])
    expect(convert).not.toHaveBeenCalled()
  })

  test('all frames count towards the pixel limit', async () => {
    const {messages} = await one(await animation('gif'), '[invert]', {}, {limits: {pixels: 1000}})
    expect(messages).toEqual(['main.md:1:1 limit-exceeded'])
  })

  test('every use counts towards the size of the page', async () => {
    const files = {'main.md': '!(a.png) '.repeat(100), 'a.png': await png()}
    const {reasons} = await renderFiles(files, {limits: {embeddedBytes: 5000}})
    expect(reasons).toEqual([expect.stringContaining('`--set features.embed_external=false`')])

    const settings = {features: {embed_external: false}}
    expect((await renderFiles(files, {limits: {embeddedBytes: 5000}, settings})).ok).toBe(true)
  })

  test('a missing image is named as it was typed', async () => {
    const {messages, reasons} = await renderFiles({
      'main.md': '<[part/a.md]',
      'part/a.md': '!(img/cat.png)\n\n<img src="dog.png">',
      'part/img/cats.png': await png()
    })
    expect(messages).toEqual(['part/a.md:1:1 image-missing', 'part/a.md:3:1 image-missing'])
    expect(reasons).toEqual([
      'Cannot find `img/cat.png`. Did you mean `cats.png`?',
      'Cannot find `dog.png`'
    ])
  })

  test('a URL that a page spells otherwise has one message, at its place', async () => {
    const files = {'main.md': 'Text\n\n![](<grün 1.png>) ![](<kaputt ü.png>)', 'kaputt ü.png': 'x'}
    const {messages} = await renderFiles(files)
    expect(messages).toEqual(['main.md:3:1 image-missing', 'main.md:3:19 image-invalid'])
  })

  test('nothing outside the root is embedded', async () => {
    const folder = project({'../secret.png': await png()})
    const secret = folder.path('../secret.png')
    symlinkSync(secret, folder.path('link.png'))
    const urls = ['../secret.png', 'link.png', secret, `file://${secret}`, '/../secret.png']
    folder.write('main.md', urls.map((url) => `!(${url}) <img src="${url}">`).join('\n'))

    const {value, messages} = await render(folder.options())
    expect(value).not.toContain('base64')
    expect(new Set(messages.map(({ruleId}) => ruleId))).toEqual(new Set(['outside-root']))
    expect(new Set(messages.map(({line}) => line)).size).toBe(urls.length)
  })
})

test.each([
  [1, 1],
  [2, 2],
  [undefined, 4]
])('with `jobs` at %s, %i images are converted at once', async (jobs, expected) => {
  const names = ['a', 'b', 'c', 'd', 'e', 'f']
  const files = {'main.md': names.map((name) => `!(${name}.png)`).join('\n\n')}
  for (const [index, name] of names.entries()) files[`${name}.png`] = await png(40 + index, 20)

  const actual = await vi.importActual('../src/images/convert.ts')
  let [running, most] = [0, 0]
  const counting = async (...args) => {
    most = Math.max(most, ++running)
    await vi.waitUntil(() => most >= expected, {timeout: 4000})
    return actual.convert(...args).finally(() => running--)
  }
  await vi.mocked(convert).withImplementation(counting, async () => {
    await renderFiles(files, {settings: {images: {max_width: 10}}, jobs})
  })
  expect(convert).toHaveBeenCalledTimes(names.length)
  expect(most).toBe(expected)
})
