// Removes where a photograph was taken. Every edit overwrites bytes in place, so the pixels,
// the other metadata and all offsets stay valid, whichever container holds them.
import {crc32, inflateSync} from 'node:zlib'
import {entryBytes, offsetsOf, type Tiff, tiffsIn} from './exif.ts'
import {asBuffer, detectFormat} from './formats.ts'

interface Edit {
  at: number
  bytes: Buffer
}

/** A text, an image or a PDF with no GPS position. It is the same object if it has none. */
export function withoutPosition(file: Buffer): Buffer
export function withoutPosition(file: string | Uint8Array): string | Uint8Array
export function withoutPosition(file: string | Uint8Array): string | Uint8Array {
  if (typeof file === 'string') return clearDataUrls(file)
  const edits = findEdits(asBuffer(file))
  if (edits.length === 0) return file
  const copy = Buffer.from(file)
  for (const {at, bytes} of edits) bytes.copy(copy, at)
  return copy
}

/** HEIC and JPEG XL, which are only copied. */
const otherContainer = /^.{4}(?:ftyp(?:hei|hev|mif|msf)|JXL )/s

function findEdits(file: Buffer): Edit[] {
  const format = detectFormat(file)
  if (format === 'png') return pngEdits(file)
  if (format && format !== 'svg') return metadataEdits(file)
  if (otherContainer.test(file.toString('latin1', 0, 12))) return metadataEdits(file)
  // An archive has checksums, so of other files only text is changed.
  if (file.subarray(0, 1024).includes(0) || !file.includes(';base64,')) return []
  const text = file.toString('latin1')
  const cleared = clearDataUrls(text)
  return cleared === text ? [] : [{at: 0, bytes: Buffer.from(cleared, 'latin1')}]
}

function metadataEdits(file: Buffer): Edit[] {
  return [
    ...tiffsIn(file).flatMap(exifEdits),
    ...offsetsOf(file, '<rdf:RDF').flatMap((start, index, all) =>
      xmpEdits(file.subarray(0, all[index + 1]), start)
    ),
    ...offsetsOf(file, '\xa9xyz').flatMap((start) => videoEdits(file, start))
  ]
}

const gpsTag = 0x8825
/** The size of a value, by the number of its TIFF type. */
const typeBytes = [0, 1, 1, 2, 4, 8, 1, 1, 2, 4, 8, 4, 8]

/** Erase the GPS directory of each page. */
function exifEdits({start, bytes: tiff, isLittleEndian, read, entriesAt}: Tiff): Edit[] {
  const edits: Edit[] = []
  const erase = (at: number, size: number): void => {
    if (at + size <= tiff.length) edits.push({at: start + at, bytes: Buffer.alloc(size)})
  }

  const pages = new Set([read(4, 4)])
  for (const page of pages) {
    if (page < 8) continue
    const entries = entriesAt(page)
    pages.add(read(page + 2 + entries.length * entryBytes, 4))
    const pointer = entries.find((at) => read(at, 2) === gpsTag && read(at + 4, 4) === 1)
    if (pointer === undefined) continue
    // The later entries, and the offset of the next page, move up.
    const count = Buffer.alloc(2)
    count[isLittleEndian ? 'writeUInt16LE' : 'writeUInt16BE'](entries.length - 1)
    const rest = tiff.subarray(pointer + entryBytes, page + 6 + entries.length * entryBytes)
    edits.push({at: start + page, bytes: count}, {at: start + pointer, bytes: rest})

    const gps = read(pointer + 8, 4)
    const fields = gps < 8 ? [] : entriesAt(gps)
    for (const field of fields) {
      const size = (typeBytes[read(field + 2, 2)] ?? 0) * read(field + 4, 4)
      if (size > 4) erase(read(field + 8, 4), size)
    }
    if (fields.length > 0) erase(gps, 2 + fields.length * entryBytes)
  }
  return edits
}

/** Besides `exif:GPSLatitude` and its kin, drones write names such as `drone-dji:Latitude`. */
const xmpName = String.raw`[\w-]+:(?:GPS\w*|\w{0,24}(?:Latitude|Longt?itude))`
const xmpProperty = new RegExp(
  String.raw`\s${xmpName}\s*=\s*(?:"[^"\0]*"|'[^'\0]*')|<(${xmpName})(?:\s[^<>\0]*)?(?:/>|>[^\0]{0,1000}?</\1>)`,
  'gi'
)

function xmpEdits(file: Buffer, start: number): Edit[] {
  const xmp = file.toString('latin1', start, file.indexOf('</rdf:RDF>', start))
  return Array.from(xmp.matchAll(xmpProperty), ({0: property, index}) => ({
    at: start + index,
    bytes: Buffer.alloc(property.length, ' ')
  }))
}

/** A phone's motion photo ends in a video, whose box `©xyz` has the position. */
function videoEdits(file: Buffer, start: number): Edit[] {
  const box = /^.{8}(?:[+-][\d.]+){2,3}\//s.exec(file.toString('latin1', start, start + 64))
  return box ? [{at: start, bytes: Buffer.from('free'.padEnd(box[0].length, '\0'))}] : []
}

function pngEdits(file: Buffer): Edit[] {
  const edits: Edit[] = []
  for (let at = 8, end = 0; at + 12 <= file.length; at = end + 4) {
    end = at + 8 + file.readUInt32BE(at)
    const chunk = file.subarray(at + 4, end)
    const cleared = clearChunk(chunk)
    if (!cleared) continue
    const bytes = Buffer.concat([cleared], cleared.length + 4)
    bytes.writeUInt32BE(crc32(cleared), cleared.length)
    edits.push({at: at + 4, bytes})
  }
  return edits
}

/** A PNG chunk's name and data without a position, if it has one. */
function clearChunk(chunk: Buffer): Buffer | undefined {
  if (!/^(?:eXIf|[tzi][ET]Xt)$/i.test(chunk.toString('latin1', 0, 4))) return undefined
  const edits = metadataEdits(chunk)
  const copy = Buffer.from(chunk)
  for (const {at, bytes} of edits) bytes.copy(copy, at)
  if (edits.length > 0) return copy
  // Encoded text cannot be edited in place, so the chunk becomes an empty one that viewers skip.
  const hasPosition = metadataEdits(decodeText(chunk)).length > 0
  return hasPosition ? Buffer.concat([Buffer.from('voId')], chunk.length) : undefined
}

/** The text of a chunk may be compressed, and ImageMagick writes metadata there in hexadecimal. */
function decodeText(chunk: Buffer): Buffer {
  const head = chunk.toString('latin1', 0, 200)
  const compressed = /^(?:zTXt[^\0]*\0\0|iTXt[^\0]*\0[^\0]\0[^\0]*\0[^\0]*\0)/.exec(head)?.[0]
  let text = chunk.subarray(compressed?.length ?? chunk.indexOf(0) + 1)
  try {
    if (compressed) text = inflateSync(text, {maxOutputLength: 2 ** 24})
  } catch {
    return Buffer.alloc(0)
  }
  if (!head.includes('Raw profile type')) return text
  return Buffer.from(text.toString('latin1').replace(/^\s*\S+\s+\d+|\s/g, ''), 'hex')
}

/**
 * In an SVG, base64 is often broken into lines, with white space or character references. With `\s`
 * in the class, a page of pictures would take ten times as long.
 */
const base64Url = /(data:(?:image|application)\/[\w.+;=-]{1,80};base64,)([\w+/\t\n\f\r &#;]+)/gi
const digitsOrOther = /([a-z\d+/]+)|&#?\w+;/gi

function clearDataUrls(text: string): string {
  return text.replace(base64Url, (url, head: string, data: string) => {
    // With digits to spare, any text that follows the URL is decoded and encoded without loss.
    const file = Buffer.from(`${data.replace(/&#?\w+;|[\s&#;_]/g, '')}AAAA`, 'base64')
    const cleared = withoutPosition(file)
    if (cleared === file) return url
    const digits = cleared.toString('base64')
    let used = 0
    const replace = (other: string, run?: string): string => {
      used += run?.length ?? 0
      return run ? digits.slice(used - run.length, used) : other
    }
    return head + data.replace(digitsOrOther, replace)
  })
}
