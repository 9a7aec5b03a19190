export interface RemoteFile {
  /** Where the redirects ended. */
  url: string
  bytes: Uint8Array
  mediaType: string | undefined
}

/** Fetches a URL, or rejects with an error that says why not. */
export type FetchRemote = (url: string) => Promise<RemoteFile>

export interface RemoteBounds {
  milliseconds: number
  bytes: number
}

const defaultBounds: RemoteBounds = {milliseconds: 15_000, bytes: 32 * 2 ** 20}

export async function fetchRemote(url: string, bounds = defaultBounds): Promise<RemoteFile> {
  const signal = AbortSignal.timeout(bounds.milliseconds)
  try {
    const response = await fetch(url, {signal})
    if (!response.ok) {
      await response.body?.cancel()
      throw new Error(`the server answered ${response.status}`)
    }
    return {
      url: response.url || url,
      bytes: await readBody(response, bounds.bytes),
      mediaType: response.headers.get('content-type')?.split(';')[0]?.trim()
    }
  } catch (error) {
    if (signal.aborted) throw new Error(`no full answer in ${bounds.milliseconds / 1000} seconds`)
    // `fetch` itself says only "fetch failed".
    throw error instanceof Error && error.cause instanceof Error ? error.cause : error
  }
}

async function readBody(response: Response, maximum: number): Promise<Uint8Array> {
  const reader = response.body?.getReader()
  const chunks: BlobPart[] = []
  let size = 0

  for (let part = await reader?.read(); part?.value; part = await reader?.read()) {
    size += part.value.length
    if (size > maximum) {
      await reader?.cancel()
      throw new Error(`the reply is larger than ${maximum} bytes`)
    }
    chunks.push(part.value)
  }

  return new Uint8Array(await new Blob(chunks).arrayBuffer())
}
