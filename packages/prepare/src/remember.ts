import type {Job} from '@snekdown/compiler'
import type {ReadFile} from './diagrams/protocol.ts'

/**
 * Cache a drawing by `key` and the files that it reads. Only drawing tells which, so that list is
 * cached too. One that is not lasting stays off the disk.
 */
export async function rememberDrawing(
  cache: Job['cache'],
  key: readonly string[],
  readFile: ReadFile,
  draw: (read: ReadFile) => Promise<string>,
  isLasting: (drawing: string) => boolean = () => true
): Promise<string> {
  const files = new Map<string, Uint8Array | undefined>()
  const urls = (): string[] => [...files.keys()].sort()
  const fullKey = (): (string | Uint8Array)[] => [
    ...key,
    ...urls().flatMap((url) => [url, files.get(url) ?? 'unread'])
  ]

  async function read(url: string): Promise<Uint8Array> {
    // A file that is missing counts too, since it may come.
    if (!files.has(url)) files.set(url, undefined)
    const bytes = files.get(url) ?? (await readFile(url))
    files.set(url, bytes)
    return bytes
  }

  // A file that has gone may no longer be needed. If it is, drawing says so.
  for (const url of cache.getJson<string[]>('chartdata', key) ?? [])
    await read(url).catch(() => undefined)
  const known = cache.get('diagram', fullKey())
  if (known) return known.toString()

  files.clear()
  const drawing = await draw(read)
  const store = isLasting(drawing) ? 'set' : 'setInMemory'
  if (files.size > 0) cache[store]('chartdata', key, JSON.stringify(urls()))
  cache[store]('diagram', fullKey(), drawing)
  return drawing
}
