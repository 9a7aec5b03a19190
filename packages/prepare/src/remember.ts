import type {Job} from '@snekdown/compiler'
import type {ReadFile} from './diagrams/protocol.ts'

/** Cache a drawing by `key` and the files that it reads. Only drawing tells which, so that list is cached too. */
export async function rememberDrawing(
  cache: Job['cache'],
  key: readonly string[],
  readFile: ReadFile,
  draw: (read: ReadFile) => Promise<string>
): Promise<string> {
  const files = new Map<string, Uint8Array>()
  const urls = (): string[] => [...files.keys()].sort()
  const fullKey = (): (string | Uint8Array)[] => [
    ...key,
    ...urls().flatMap((url) => [url, files.get(url) ?? ''])
  ]

  async function read(url: string): Promise<Uint8Array> {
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
  if (files.size > 0) cache.set('chartdata', key, JSON.stringify(urls()))
  cache.set('diagram', fullKey(), drawing)
  return drawing
}
