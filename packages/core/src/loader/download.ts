export interface RemoteFile {
  /** Where the redirects ended. */
  url: string
  bytes: Uint8Array
  mediaType: string | undefined
  /** The encoding that the server names. */
  charset?: string | undefined
}

export interface RemoteBounds {
  milliseconds: number
  bytes: number
}

const defaultBounds: RemoteBounds = {milliseconds: 15_000, bytes: 32 * 2 ** 20}

export async function download(url: string, bounds = defaultBounds): Promise<RemoteFile> {
  const signal = AbortSignal.timeout(bounds.milliseconds)
  try {
    const [address, headers] = withoutCredentials(url)
    const response = await fetch(address, {signal, headers})
    if (!response.ok) {
      await response.body?.cancel()
      throw new Error(`the server answered ${response.status}`)
    }
    const type = response.headers.get('content-type')
    return {
      url: response.url || address,
      bytes: await readBody(response, bounds.bytes),
      mediaType: type?.split(';')[0]?.trim(),
      charset: /;\s*charset="?([\w.:-]+)/i.exec(type ?? '')?.[1]
    }
  } catch (error) {
    if (signal.aborted) throw new Error(`no full answer in ${bounds.milliseconds / 1000} seconds`)
    // `fetch` itself says only "fetch failed".
    throw error instanceof Error && error.cause instanceof Error ? error.cause : error
  }
}

/** `fetch` takes a user name and a password only as a header, which it sends to no other host. */
function withoutCredentials(url: string): [address: string, headers: Record<string, string>] {
  const address = new URL(url)
  const {username, password} = address
  if (!username && !password) return [url, {}]
  address.username = ''
  address.password = ''
  const bytes = `${username}:${password}`.replace(/%([\da-f]{2})/gi, (_, code) =>
    String.fromCharCode(Number.parseInt(code, 16))
  )
  return [address.href, {authorization: `Basic ${btoa(bytes)}`}]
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
