import {blankPixels, cutShort, type Pixels, type Size} from '../pixels.ts'

const fileHeaderBytes = 14
const compressions = {none: 0, runs8: 1, runs4: 2, masks: 3, alphaMasks: 6}

/** The header of a device-independent bitmap, which BMP and ICO files share. */
export interface Bitmap extends Size {
  topDown: boolean
  bits: number
  compression: number
  /** Which bits of a pixel are red, green, blue and alpha. */
  masks: number[]
  /** Each colour as 0xRRGGBB. */
  palette: number[]
  /** Where the header, masks and palette end. */
  end: number
}

export function readBitmap(bytes: Buffer): Bitmap {
  const length = bytes.readUInt32LE(0)
  const isOld = length === 12
  const width = isOld ? bytes.readUInt16LE(4) : bytes.readInt32LE(4)
  const height = isOld ? bytes.readUInt16LE(6) : bytes.readInt32LE(8)
  const bits = bytes.readUInt16LE(isOld ? 10 : 14)
  const compression = isOld ? compressions.none : bytes.readUInt32LE(16)
  if (![1, 2, 4, 8, 16, 24, 32].includes(bits)) throw new Error(`it has ${bits} bits a pixel`)
  if (!Object.values(compressions).includes(compression)) {
    throw new Error('its compression is unknown')
  }

  let masks = bits === 16 ? [0x7c00, 0x3e0, 0x1f] : [0xff0000, 0xff00, 0xff, 0xff000000]
  let start = length
  if (compression >= compressions.masks) {
    const count = length >= 56 || compression === compressions.alphaMasks ? 4 : 3
    masks = Array.from({length: count}, (_, index) => bytes.readUInt32LE(40 + index * 4))
    start = Math.max(length, 40 + count * 4)
  }

  const step = isOld ? 3 : 4
  const colours = bits > 8 ? 0 : Math.min((!isOld && bytes.readUInt32LE(32)) || 256, 2 ** bits)
  const palette = Array.from({length: colours}, (_, n) => bytes.readUIntLE(start + n * step, 3))
  const end = start + colours * step
  const topDown = height < 0
  return {width, height: Math.abs(height), topDown, bits, compression, masks, palette, end}
}

export function rowBytes(width: number, bits: number): number {
  return Math.ceil((width * bits) / 32) * 4
}

function hasRuns({compression}: Bitmap): boolean {
  return compression === compressions.runs8 || compression === compressions.runs4
}

export function decodeBitmap(bitmap: Bitmap, body: Buffer): Pixels {
  const {width, height, bits, palette, masks, topDown} = bitmap
  const stride = rowBytes(width, bits)
  if (!hasRuns(bitmap) && body.length < stride * height) throw cutShort()
  const pixels = blankPixels(bitmap)
  const {data} = pixels
  const used = (bits === 24 ? masks.slice(0, 3) : masks).map((mask, channel) => ({
    mask,
    channel,
    scale: mask && 255 / mask
  }))

  function put(x: number, y: number, value: number): void {
    if (x >= width || y >= height) return
    const at = ((topDown ? y : height - 1 - y) * width + x) * 4
    if (bits <= 8) data.writeUIntBE(palette[value] ?? 0, at, 3)
    else {
      for (const {mask, channel, scale} of used) {
        data[at + channel] = Math.round(((value & mask) >>> 0) * scale)
      }
    }
  }

  if (hasRuns(bitmap)) readRuns(body, bits, put)
  else {
    for (let y = 0; y < height; y++) {
      for (let x = 0; x < width; x++) put(x, y, sampleAt(body, y * stride, x, bits))
    }
  }
  // Many programs leave the fourth byte at zero and mean no transparency.
  if (data.every((value, index) => index % 4 < 3 || value === 0)) {
    for (let at = 3; at < data.length; at += 4) data[at] = 255
  }
  return pixels
}

/** Value number `index` of those that are packed from `start` on. */
export function sampleAt(bytes: Buffer, start: number, index: number, bits: number): number {
  if (bits >= 8) return bytes.readUIntLE(start + (index * bits) / 8, bits / 8)
  const byte = bytes.readUInt8(start + Math.floor((index * bits) / 8))
  return (byte >> (8 - bits - ((index * bits) % 8))) & (2 ** bits - 1)
}

const escapes = {endOfRow: 0, endOfImage: 1, move: 2}

function readRuns(
  body: Buffer,
  bits: number,
  put: (x: number, y: number, value: number) => void
): void {
  for (let at = 0, x = 0, y = 0; at < body.length; at += 2) {
    const count = body.readUInt8(at)
    const code = body.readUInt8(at + 1)
    if (count > 0) {
      for (let n = 0; n < count; n++) put(x++, y, sampleAt(body, at + 1, n % (8 / bits), bits))
    } else if (code === escapes.endOfImage) return
    else if (code === escapes.endOfRow) [x, y] = [0, y + 1]
    else if (code === escapes.move) {
      x += body.readUInt8(at + 2)
      y += body.readUInt8(at + 3)
      at += 2
    } else {
      for (let n = 0; n < code; n++) put(x++, y, sampleAt(body, at + 2, n, bits))
      at += Math.ceil((code * bits) / 16) * 2
    }
  }
}

export function bmpSize(bytes: Buffer): Size {
  const bitmap = readBitmap(bytes.subarray(fileHeaderBytes))
  const {width, height, bits} = bitmap
  const needed = hasRuns(bitmap) ? 2 : rowBytes(width, bits) * height
  if (bytes.readUInt32LE(10) + needed > bytes.length) throw cutShort()
  return {width, height}
}

export function decodeBmp(bytes: Buffer): Pixels {
  const body = bytes.subarray(bytes.readUInt32LE(10))
  return decodeBitmap(readBitmap(bytes.subarray(fileHeaderBytes)), body)
}

export function encodeBmp({width, height, channels, data}: Pixels): Buffer {
  const hasAlpha = channels === 4
  const headerBytes = hasAlpha ? 108 : 40
  const start = fileHeaderBytes + headerBytes
  const stride = rowBytes(width, channels * 8)
  const bytes = Buffer.alloc(start + stride * height)
  const planesAndBits = 1 + ((channels * 8) << 16)
  const fields = [
    ...[bytes.length, 0, start],
    ...[headerBytes, width, height, planesAndBits, hasAlpha ? compressions.masks : 0],
    ...[stride * height, 0, 0, 0, 0],
    // The masks, and `sRGB` as a number.
    ...(hasAlpha ? [0xff0000, 0xff00, 0xff, 0xff000000, 0x73524742] : [])
  ]
  bytes.write('BM')
  for (const [index, value] of fields.entries()) bytes.writeUInt32LE(value, 2 + index * 4)

  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const from = (y * width + x) * channels
      const to = start + (height - 1 - y) * stride + x * channels
      bytes.writeUIntLE(data.readUIntBE(from, 3), to, 3)
      if (hasAlpha) bytes[to + 3] = data.readUInt8(from + 3)
    }
  }
  return bytes
}
