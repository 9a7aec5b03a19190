import {detectFormat} from '../formats.ts'
import {cutShort, type Pixels, type Size} from '../pixels.ts'
import {decodeBitmap, readBitmap, rowBytes, sampleAt} from './bmp.ts'

export const largestIconSide = 256

const headerBytes = 6
const entryBytes = 16

export interface Icon extends Size {
  bytes: Buffer
  /** Otherwise it is a bitmap. */
  isPng: boolean
}

/** An ICO file holds one picture in several sizes. */
export function largestIcon(file: Buffer): Icon {
  const side = (at: number): number => file.readUInt8(at) || largestIconSide
  const [entry] = Array.from({length: file.readUInt16LE(4)}, (_, n) => headerBytes + n * entryBytes)
    .map((at) => ({at, width: side(at), height: side(at + 1), bits: file.readUInt16LE(at + 6)}))
    .sort((left, right) => right.width - left.width || right.bits - left.bits)
  if (!entry) throw new Error('it has no pixels')

  const start = file.readUInt32LE(entry.at + 12)
  const end = start + file.readUInt32LE(entry.at + 8)
  if (end > file.length) throw cutShort()
  const bytes = file.subarray(start, end)
  const isPng = detectFormat(bytes) === 'png'
  if (isPng) return {width: entry.width, height: entry.height, bytes, isPng}
  // The height counts the rows of the mask too.
  const {width, height} = readBitmap(bytes)
  return {width, height: height >> 1, bytes, isPng}
}

export function decodeIconBitmap({bytes, width, height}: Icon): Pixels {
  const bitmap = {...readBitmap(bytes), height}
  const pixels = decodeBitmap(bitmap, bytes.subarray(bitmap.end))
  const mask = bytes.subarray(bitmap.end + rowBytes(width, bitmap.bits) * height)
  const stride = rowBytes(width, 1)
  const hasAlpha = pixels.data.some((value, index) => index % 4 === 3 && value < 255)
  if (hasAlpha || mask.length < stride * height) return pixels

  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      if (sampleAt(mask, (height - 1 - y) * stride, x, 1)) pixels.data[(y * width + x) * 4 + 3] = 0
    }
  }
  return pixels
}

export function encodeIco(png: Buffer, {width, height}: Size): Buffer {
  const header = Buffer.alloc(headerBytes + entryBytes)
  // An icon, with one picture, of one plane and 32 bits. A side of 256 is written as 0.
  header.set([0, 0, 1, 0, 1, 0, width % 256, height % 256, 0, 0, 1, 0, 32, 0])
  header.writeUInt32LE(png.length, 14)
  header.writeUInt32LE(header.length, 18)
  return Buffer.concat([header, png])
}
