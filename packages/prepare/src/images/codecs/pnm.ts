import {blankPixels, cutShort, type Pixels, type Size} from '../pixels.ts'

interface PnmHeader extends Size {
  /** The digit after `P`: 1 to 3 are text, 4 to 6 their binary twins, and 7 may have alpha. */
  kind: number
  /** Samples in a pixel. */
  depth: number
  maximum: number
  start: number
}

const word = /#[^\n\r]*|[^\s#]+/g

export function pnmHeader(bytes: Buffer): PnmHeader {
  const text = bytes.toString('latin1', 0, 65_536)
  const kind = Number(text[1])
  const isBilevel = kind === 1 || kind === 4
  const words: string[] = []
  let start = 0

  for (const {0: found, index} of text.matchAll(word)) {
    if (found.startsWith('#')) continue
    words.push(found)
    start = index + found.length + 1
    if (kind === 7 ? found === 'ENDHDR' : words.length === (isBilevel ? 3 : 4)) break
  }

  const named = (name: string): string | undefined => words[words.indexOf(name) + 1]
  const [width = 0, height = 0, maximum = 0, depth = 0] = (
    kind === 7
      ? ['WIDTH', 'HEIGHT', 'MAXVAL', 'DEPTH'].map(named)
      : [words[1], words[2], isBilevel ? 1 : words[3], kind % 3 === 0 ? 3 : 1]
  ).map(Number)
  const isValid = [width, height, maximum, depth].every((n) => Number.isInteger(n) && n > 0)
  if (!isValid || maximum > 65_535 || depth > 4) throw new Error('its header is wrong')
  if (bytes.length - start < (width * height * depth) / (kind === 4 ? 8 : 1)) throw cutShort()
  return {kind, width, height, depth, maximum, start}
}

export function decodePnm(bytes: Buffer): Pixels {
  const header = pnmHeader(bytes)
  const {depth, maximum} = header
  const pixels = blankPixels(header)
  const {data} = pixels
  const sample = sampleReader(bytes.subarray(header.start), header)
  const next = (): number => Math.min(255, Math.round((sample() * 255) / maximum))

  for (let at = 0; at < data.length; at += 4) {
    const first = next()
    data[at] = first
    data[at + 1] = depth > 2 ? next() : first
    data[at + 2] = depth > 2 ? next() : first
    if (depth % 2 === 0) data[at + 3] = next()
  }
  return pixels
}

/** In the two bilevel kinds, 1 is black. */
function sampleReader(body: Buffer, {kind, width, maximum}: PnmHeader): () => number {
  let index = 0
  if (kind > 4) {
    return maximum > 255 ? () => body.readUInt16BE(2 * index++) : () => body.readUInt8(index++)
  }
  if (kind === 4) {
    return () => {
      const x = index % width
      const row = Math.floor(index++ / width) * Math.ceil(width / 8)
      return 1 - ((body.readUInt8(row + (x >> 3)) >> (7 - (x % 8))) & 1)
    }
  }
  const text = body.toString('latin1').replace(/#[^\n\r]*/g, '')
  const numbers = text.matchAll(kind === 1 ? /[01]/g : /\d+/g)
  return () => {
    const {value} = numbers.next()
    if (!value) throw cutShort()
    return kind === 1 ? 1 - Number(value[0]) : Number(value[0])
  }
}

/** `data` has three channels. */
export function encodePnm({width, height, data}: Pixels): Buffer {
  return Buffer.concat([Buffer.from(`P6\n${width} ${height}\n255\n`), data])
}
