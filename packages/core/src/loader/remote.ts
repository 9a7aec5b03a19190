import type {RemoteBounds, RemoteFile} from './download.ts'

export type {RemoteFile}

/** Fetches a URL, or rejects with an error that says why not. */
export type FetchRemote = (url: string) => Promise<RemoteFile>

/** Few runs use the network, so its code loads on demand. */
export async function fetchRemote(url: string, bounds?: RemoteBounds): Promise<RemoteFile> {
  return (await import('./download.ts')).download(url, bounds)
}
