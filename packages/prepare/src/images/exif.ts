// EXIF data is a TIFF structure: directories of entries, each with a tag and a value or an offset.

export interface Tiff {
  /** Its offset in the file. Those within it count from there. */
  start: number
  bytes: Buffer
  isLittleEndian: boolean
  /** A number of `size` bytes, or 0 beyond the end. */
  read(at: number, size: number): number
  /** The offsets of a directory's entries. */
  entriesAt(at: number): number[]
}

export const entryBytes = 12
const mostEntries = 512
const orientationTag = 0x0112

/** Searching finds the metadata of thumbnails and of appended pictures and videos too. */
export function tiffsIn(file: Buffer): Tiff[] {
  return [...offsetsOf(file, 'II*\0'), ...offsetsOf(file, 'MM\0*')].map((start) => {
    const bytes = file.subarray(start)
    const isLittleEndian = bytes[0] === 0x49
    const read: Tiff['read'] = (at, size) =>
      at + size > bytes.length ? 0 : bytes[isLittleEndian ? 'readUIntLE' : 'readUIntBE'](at, size)
    const entriesAt: Tiff['entriesAt'] = (at) =>
      Array.from(
        {length: Math.min(read(at, 2), mostEntries)},
        (_, index) => at + 2 + index * entryBytes
      )
    return {start, bytes, isLittleEndian, read, entriesAt}
  })
}

/** Whether it asks a viewer to turn or mirror the pixels. */
export function isTurned({read, entriesAt}: Tiff): boolean {
  return entriesAt(read(4, 4)).some((at) => read(at, 2) === orientationTag && read(at + 8, 2) > 1)
}

export function offsetsOf(file: Buffer, text: string): number[] {
  const found: number[] = []
  const next = (from: number): number => file.indexOf(text, from, 'latin1')
  for (let at = next(0); at >= 0; at = next(at + 1)) found.push(at)
  return found
}
