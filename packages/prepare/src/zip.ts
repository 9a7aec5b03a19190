import {buffer} from 'node:stream/consumers'
import {ZipFile} from 'yazl'
import {asBuffer} from './images/formats.ts'

const isCompressed = /\.(?:png|jpe?g|gif|woff2?)$/
/**
 * Each compression takes 256 kB, and an .odt has two small files for each formula. This also leaves
 * `mimetype` as it is, by whose bytes readers know an EPUB or an .odt.
 */
const leastToCompress = 4096

/** Whether `zip` takes a path: it names a file, and does not lead out of the archive. */
export function isPathInZip(path: string): boolean {
  return !/^[a-z]:|\\/i.test(path) && path.split('/').every((part) => part !== '' && part !== '..')
}

/** An archive of files, by their paths and in their order. Node compresses them on its own threads. */
export function zip(files: Iterable<[string, string | Uint8Array]>): Promise<Uint8Array> {
  const archive = new ZipFile()
  // A zip holds local time, so this gives the same bytes in every zone.
  const options = {mtime: new Date(2000, 0, 1, 12), forceDosTimestamp: true}
  for (const [path, content] of files) {
    const bytes = typeof content === 'string' ? Buffer.from(content) : asBuffer(content)
    // XML gains little from a slower level.
    const compressionLevel = bytes.length < leastToCompress || isCompressed.test(path) ? 0 : 3
    archive.addBuffer(bytes, path, {...options, compressionLevel})
  }
  archive.end()
  return buffer(archive.outputStream)
}
