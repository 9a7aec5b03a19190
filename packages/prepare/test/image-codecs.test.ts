import fc from 'fast-check'
import {expect, test} from 'vitest'
import {decodeBmp, encodeBmp} from '../src/images/codecs/bmp.ts'
import {decodeIconBitmap, largestIcon} from '../src/images/codecs/ico.ts'
import {decodePnm} from '../src/images/codecs/pnm.ts'

const hex = (text) => Buffer.from(text.replaceAll(' ', ''), 'hex')
const colours = ({data}) => data.toString('hex').match(/.{8}/g).join(' ')
const words = (...values) => Buffer.from(Int32Array.from(values).buffer)

const bitmapHeader = (width, height, bits, compression, used) =>
  words(40, width, height, 1 + (bits << 16), compression, 0, 0, 0, used, 0)

function bmp({height = 2, bits, compression = 0, palette = ''}, body) {
  const table = hex(palette)
  const header = bitmapHeader(2, height, bits, compression, table.length / 4)
  return Buffer.concat([hex('424d'), words(0, 0, 54 + table.length), header, table, hex(body)])
}

const palette = '0000ff00 ff000000'
const redBlueOverBlue = 'ff0000ff 0000ffff 0000ffff 0000ffff'

test.each([
  ['1 bit', {bits: 1, palette}, 'c0000000 40000000'],
  ['4 bits', {bits: 4, palette}, '11000000 01000000'],
  ['8 bits, top down', {bits: 8, palette, height: -2}, '00010000 01010000'],
  ['runs of 8 bits', {bits: 8, palette, compression: 1}, '0201 0000 0100 0101 0001'],
  ['runs of 4 bits', {bits: 4, palette, compression: 2}, '0211 0000 0003 0100 0001'],
  ['16 bits', {bits: 16}, '1f001f00 007c1f00'],
  ['masks', {bits: 16, compression: 3, palette: '00f80000 e0070000 1f000000'}, '1f001f00 00f81f00'],
  ['24 bits', {bits: 24}, 'ff0000ff00000000 0000ffff00000000'],
  ['32 bits with no alpha', {bits: 32}, 'ff000000ff000000 0000ff00ff000000']
])('BMP of %s', (_, header, body) => {
  expect(colours(decodeBmp(bmp(header, body)))).toBe(redBlueOverBlue)
})

test('BMP keeps every pixel', () => {
  const row = fc.uint8Array({minLength: 24, maxLength: 24, min: 1})
  const property = fc.property(row, (bytes) => {
    const data = Buffer.from(bytes)
    expect(decodeBmp(encodeBmp({width: 3, height: 2, channels: 4, data})).data).toEqual(data)
  })
  fc.assert(property, {seed: 1})
})

test('an ICO with a bitmap takes its transparency from the mask', () => {
  const bitmap = Buffer.concat([bitmapHeader(2, 2, 1, 0, 2), hex(`${palette} 40000000 80000000`)])
  const file = Buffer.concat([
    hex('000001000100 02010000 01000100'),
    words(bitmap.length, 22),
    bitmap
  ])
  expect(colours(decodeIconBitmap(largestIcon(file)))).toBe('ff000000 0000ffff')
})

test.each([
  ['P1\n# a comment\n2 1\n10', '000000ff ffffffff'],
  ['P2 2 1 15\r\n0 15', '000000ff ffffffff'],
  ['P3 1 1 255 1 2 3', '010203ff'],
  ['P4 2 2\n\x80\x40', '000000ff ffffffff ffffffff 000000ff'],
  ['P5 1 1 65535\n\x80\x80', '808080ff'],
  ['P6 1 1 255\n\n#\x03', '0a2303ff'],
  [
    'P7\nWIDTH 1\nHEIGHT 1\nDEPTH 4\nMAXVAL 255\nTUPLTYPE RGB_ALPHA\nENDHDR\n\x01\x02\x03\x04',
    '01020304'
  ]
])('PNM %j', (text, expected) => {
  expect(colours(decodePnm(Buffer.from(text, 'latin1')))).toBe(expected)
})

test.each(['P6 9000 9000 255\nabc', 'P3 2 1 255 100 200 100', 'P2 -1 1 255 0', 'P5 1 1 0\na'])(
  'PNM %j is refused',
  (text) => {
    expect(() => decodePnm(Buffer.from(text))).toThrow(/cut short|header is wrong/)
  }
)
