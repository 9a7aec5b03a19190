import {crc32} from 'node:zlib'
import {bmpSize} from './codecs/bmp.ts'
import {largestIcon} from './codecs/ico.ts'
import {pnmHeader} from './codecs/pnm.ts'
import type {ImageFormat} from './formats.ts'
import {cutShort, type Size} from './pixels.ts'

/** What an image's header says, which can be read without a decoder. */
export interface Header extends Size {
  animated?: boolean
  /** It has EXIF data, so width and height may be swapped on screen. */
  hasExif?: boolean
}

/** Throws if the file's structure is broken. Nothing where only a decoder can tell. */
export function readHeader(bytes: Buffer, format: ImageFormat): Header | undefined {
  if (format === 'png') return pngHeader(bytes)
  if (format === 'jpeg') return jpegHeader(bytes)
  if (format === 'gif') return gifHeader(bytes)
  if (format === 'webp') return webpHeader(bytes)
  if (format === 'bmp') return bmpSize(bytes)
  if (format === 'pnm') return pnmHeader(bytes)
  if (format !== 'ico') return undefined
  const icon = largestIcon(bytes)
  return icon.isPng ? pngHeader(icon.bytes) : icon
}

/** The size that a PNG claims, whatever follows. */
export function pngSize(bytes: Buffer): Size {
  if (bytes.toString('latin1', 12, 16) !== 'IHDR') throw new Error('it has no header')
  return {width: bytes.readUInt32BE(16), height: bytes.readUInt32BE(20)}
}

function pngHeader(bytes: Buffer): Header {
  const size = pngSize(bytes)
  const chunks = new Set<string>()
  for (let start = 8; !chunks.has('IEND'); ) {
    const end = start + 8 + bytes.readUInt32BE(start)
    const name = bytes.toString('latin1', start + 4, start + 8)
    const checksum = bytes.readUInt32BE(end)
    // Viewers overlook damage to the other chunks.
    if (/^[A-Z]/.test(name) && checksum !== crc32(bytes.subarray(start + 4, end))) {
      throw new Error('a checksum is wrong')
    }
    chunks.add(name)
    start = end + 4
  }
  if (!chunks.has('IDAT')) throw new Error('it has no pixels')
  return {...size, animated: chunks.has('acTL'), hasExif: chunks.has('eXIf')}
}

const jpeg = {fill: 0xff, exif: 0xe1, scan: 0xda, end: Buffer.from([0xff, 0xd9])}
const jpegFrames = [0xc0, 0xc1, 0xc2, 0xc3, 0xc5, 0xc6, 0xc7, 0xc9, 0xca, 0xcb, 0xcd, 0xce, 0xcf]

function jpegHeader(bytes: Buffer): Header {
  const header = {width: 0, height: 0, hasExif: false}
  for (let start = 2; ; ) {
    const marker = bytes.readUInt8(start + 1)
    if (bytes[start] !== jpeg.fill || marker === jpeg.fill || marker === 0) {
      start++
      continue
    }
    if (marker === jpeg.scan) {
      if (!bytes.includes(jpeg.end, start)) throw cutShort()
      return header
    }
    if (marker === jpeg.exif) header.hasExif = true
    if (jpegFrames.includes(marker)) {
      header.height = bytes.readUInt16BE(start + 5)
      header.width = bytes.readUInt16BE(start + 7)
    }
    start += 2 + bytes.readUInt16BE(start + 2)
  }
}

const gif = {extension: 0x21, frame: 0x2c}

function gifHeader(bytes: Buffer): Header {
  const paletteBytes = (flags: number): number => (flags & 0x80 ? 3 << ((flags & 7) + 1) : 0)
  let at = 13 + paletteBytes(bytes.readUInt8(10))
  let frames = 0
  while (bytes[at] === gif.extension || bytes[at] === gif.frame) {
    if (bytes[at] === gif.frame) frames++
    at += bytes[at] === gif.frame ? 11 + paletteBytes(bytes.readUInt8(at + 9)) : 2
    while (bytes.readUInt8(at) > 0) at += bytes.readUInt8(at) + 1
    at++
  }
  if (frames === 0) throw new Error('it has no pixels')
  return {width: bytes.readUInt16LE(6), height: bytes.readUInt16LE(8), animated: frames > 1}
}

function webpHeader(bytes: Buffer): Header {
  if (bytes.readUInt32LE(4) + 7 > bytes.length) throw cutShort()
  const kind = bytes.toString('latin1', 12, 16)
  if (kind === 'VP8 ') {
    return {width: bytes.readUInt16LE(26) & 0x3fff, height: bytes.readUInt16LE(28) & 0x3fff}
  }
  if (kind === 'VP8L') {
    const bits = bytes.readUInt32LE(21)
    return {width: (bits & 0x3fff) + 1, height: ((bits >> 14) & 0x3fff) + 1}
  }
  if (kind !== 'VP8X') throw new Error('it has no header')
  const flags = bytes.readUInt8(20)
  return {
    width: bytes.readUIntLE(24, 3) + 1,
    height: bytes.readUIntLE(27, 3) + 1,
    animated: (flags & 0x02) > 0,
    hasExif: (flags & 0x08) > 0
  }
}
