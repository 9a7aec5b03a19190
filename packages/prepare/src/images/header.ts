import {crc32} from 'node:zlib'
import {imageMeta} from 'image-meta'
import {bmpSize} from './codecs/bmp.ts'
import {largestIcon} from './codecs/ico.ts'
import {pnmHeader} from './codecs/pnm.ts'
import {isTurned, tiffsIn} from './exif.ts'
import type {ImageFormat} from './formats.ts'
import {cutShort, type Size} from './pixels.ts'

/** What can be read without a decoder. The size is that of the upright image. */
export interface Header extends Size {
  animated?: boolean | undefined
  /** EXIF data may ask a viewer to turn or mirror the pixels. */
  turned?: boolean
}

/** Throws if the file's structure is broken. Nothing for an SVG or a PDF, which has no pixels. */
export function readHeader(bytes: Buffer, format: ImageFormat): Header | undefined {
  if (format === 'svg' || format === 'pdf') return undefined
  if (format === 'bmp') return bmpSize(bytes)
  if (format === 'pnm') return pnmHeader(bytes)
  if (format === 'ico') {
    const icon = largestIcon(bytes)
    return icon.isPng ? readHeader(icon.bytes, 'png') : icon
  }
  if (format === 'png') checkPng(bytes)
  if (format === 'jpeg') checkJpeg(bytes)
  if (format === 'gif') checkGif(bytes)
  if (format === 'webp' && bytes.readUInt32LE(4) + 7 > bytes.length) throw cutShort()

  const {width, height, animated, orientation = 1} = imageMeta(bytes)
  const size = orientation > 4 ? {width: height, height: width} : {width, height}
  // The library reads the orientation only of a JPEG.
  const turned = format === 'jpeg' ? orientation > 1 : tiffsIn(bytes).some(isTurned)
  return {...size, animated, turned}
}

function checkPng(bytes: Buffer): void {
  for (let start = 8, name = ''; name !== 'IEND'; ) {
    const end = start + 8 + bytes.readUInt32BE(start)
    name = bytes.toString('latin1', start + 4, start + 8)
    const checksum = bytes.readUInt32BE(end)
    // Viewers overlook damage to the other chunks.
    if (/^[A-Z]/.test(name) && checksum !== crc32(bytes.subarray(start + 4, end))) {
      throw new Error('a checksum is wrong')
    }
    start = end + 4
  }
  if (!bytes.includes('IDAT')) throw new Error('it has no pixels')
}

const jpeg = {fill: 0xff, scan: 0xffda, end: Buffer.from([0xff, 0xd9])}

/** The segments are skipped, since a thumbnail among them has an end of its own. */
function checkJpeg(bytes: Buffer): void {
  let at = 2
  while (bytes.readUInt16BE(at) !== jpeg.scan) {
    const isMarker = bytes[at] === jpeg.fill && bytes[at + 1] !== jpeg.fill && bytes[at + 1] !== 0
    at += isMarker ? 2 + bytes.readUInt16BE(at + 2) : 1
  }
  if (!bytes.includes(jpeg.end, at)) throw cutShort()
}

const gif = {extension: 0x21, frame: 0x2c}

/** Reading throws if the blocks run past the end. */
function checkGif(bytes: Buffer): void {
  const paletteBytes = (flags: number): number => (flags & 0x80 ? 3 << ((flags & 7) + 1) : 0)
  let at = 13 + paletteBytes(bytes.readUInt8(10))
  let hasFrame = false
  while (bytes[at] === gif.extension || bytes[at] === gif.frame) {
    hasFrame ||= bytes[at] === gif.frame
    at += bytes[at] === gif.frame ? 11 + paletteBytes(bytes.readUInt8(at + 9)) : 2
    while (bytes.readUInt8(at) > 0) at += bytes.readUInt8(at) + 1
    at++
  }
  if (!hasFrame) throw new Error('it has no pixels')
}
