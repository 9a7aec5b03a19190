import {buffer} from 'node:stream/consumers'
import {ZipFile} from 'yazl'
import {asBuffer} from './images/formats.ts'

/** Readers know an EPUB or an .odt by the bytes of `mimetype`. The rest are compressed already. */
const storedAsIs = /^mimetype$|\.(?:png|jpe?g|gif|woff2?)$/

/** An archive of files, by their paths and in their order. Node compresses them on its own threads. */
export function zip(files: Iterable<[string, string | Uint8Array]>): Promise<Uint8Array> {
  const archive = new ZipFile()
  // A zip holds local time, so this gives the same bytes in every zone.
  const options = {mtime: new Date(2000, 0, 1, 12), forceDosTimestamp: true}
  for (const [path, content] of files) {
    if (path.endsWith('/')) archive.addEmptyDirectory(path, options)
    else {
      // XML gains little from a slower level.
      const compressionLevel = storedAsIs.test(path) ? 0 : 3
      const bytes = typeof content === 'string' ? Buffer.from(content) : asBuffer(content)
      archive.addBuffer(bytes, path, {...options, compressionLevel})
    }
  }
  archive.end()
  return buffer(archive.outputStream)
}
