import {once} from 'node:events'
import {createServer, type IncomingMessage, type Server, type ServerResponse} from 'node:http'
import type {AddressInfo} from 'node:net'
import type {Job} from '@snekdown/compiler'
import {decodeUrl, splitUrl} from '@snekdown/core'
import {basename} from 'pathe'
import type {BuildResult} from '../build.ts'
import {formatMessage, severityOf} from '../format-message.ts'
import client from './browser/live-reload.ts?script'
import {type Asset, assetsOfPage} from './page-assets.ts'
import {viewerAssets, viewerPage} from './pdf-viewer.ts'
import {eventsPath, type PreviewState} from './preview-protocol.ts'

export interface Preview {
  url: string
  /** After a failed build, the last good page stays, under the messages. */
  show(result: BuildResult, job: Job): void
  showFailure(text: string): void
  close(): Promise<void>
}

const host = '127.0.0.1'
const defaultPort = 4680
const shownMessages = 50
/** An edit can rename the page of a site that is open, and the next edit can bring it back. */
const missingPage =
  '<!doctype html><title>Preview</title><p>The preview has no such page. <a href="/">Go to the first page</a>.'

/** Serve the page and its assets on the loopback address, and tell open pages of each build. */
export async function startPreview(port: number | true): Promise<Preview> {
  const listeners = new Set<ServerResponse>()
  let state: PreviewState = {version: '', hasFailed: false, messages: '', count: 0}
  let page = '<!doctype html><title>Preview</title>'
  let pagePath = '/'
  let findAssets = (): Map<string, Asset> => new Map()
  let assets: Map<string, Asset> | undefined

  function respond(request: IncomingMessage, response: ServerResponse): void {
    const path = decodeUrl(splitUrl(request.url ?? '')[0])
    const send = (status: number, type: string, body: string | Uint8Array): void => {
      response.writeHead(status, {'content-type': type}).end(body)
    }
    const sendPage = (status: number, html: string): void =>
      send(status, 'text/html; charset=utf-8', withClient(html, state.version))
    response.setHeader('cache-control', 'no-store')
    response.setHeader('x-content-type-options', 'nosniff')
    response.setHeader('cross-origin-resource-policy', 'same-origin')

    if (!isLocal(request.headers.host)) {
      send(403, 'text/plain', `Open the preview as localhost or ${host}\n`)
    } else if (request.method !== 'GET' && request.method !== 'HEAD') {
      response.setHeader('allow', 'GET, HEAD')
      send(405, 'text/plain', 'The preview can only be read\n')
    } else if (path === eventsPath) {
      response.writeHead(200, {'content-type': 'text/event-stream'})
      listeners.add(response.on('close', () => listeners.delete(response)))
      tell(response)
    } else if (path === '/' || path === pagePath) {
      sendPage(200, page)
    } else {
      assets ??= findAssets()
      const asset = assets.get(path)
      const content = asset?.read()
      const isPage = path.endsWith('.html')
      if (isPage && content === undefined) sendPage(404, missingPage)
      else if (isPage) sendPage(200, Buffer.from(content ?? '').toString())
      else if (asset && content !== undefined) send(200, asset.type, content)
      else send(404, 'text/plain', 'Not a part of the preview\n')
    }
  }

  function tell(listener: ServerResponse): void {
    listener.write(`retry: 500\ndata: ${JSON.stringify(state)}\n\n`)
  }

  function publish(change: Partial<PreviewState>): void {
    state = {...state, ...change}
    listeners.forEach(tell)
  }

  const server = createServer(respond)
  if (port === true) await listen(server, defaultPort).catch(() => listen(server, 0))
  else await listen(server, port)

  return {
    url: `http://${host}:${(server.address() as AddressInfo).port}/`,
    show({value, messages}, job) {
      if (value === undefined) {
        const errors = messages.filter(({fatal}) => fatal)
        publish({hasFailed: true, ...listed(errors.length > 0 ? errors : messages)})
        return
      }
      const isPdf = typeof value !== 'string'
      page = isPdf ? viewerPage : value
      pagePath = `/${basename(job.output)}`
      findAssets = () => (isPdf ? viewerAssets(value) : assetsOfPage(page, job))
      assets = undefined
      const warnings = messages.filter((message) => severityOf(message) !== 'info')
      publish({version: crypto.randomUUID(), hasFailed: false, ...listed(warnings)})
    },
    showFailure: (messages) => publish({hasFailed: true, messages, count: 1}),
    async close() {
      server.close().closeAllConnections()
      await once(server, 'close')
    }
  }
}

function listed(all: BuildResult['messages']): Pick<PreviewState, 'messages' | 'count'> {
  const texts = all.slice(0, shownMessages).map((message) => formatMessage(message))
  return {messages: texts.join('\n\n'), count: all.length}
}

/** A page, or a fragment of one, with the script that reloads it and shows messages. */
function withClient(page: string, version: string): string {
  const start = /^<!doctype html>\s*(?:<html[^>]*>\s*)?(?:<head>)?/i.exec(page)?.[0]
  const script = `<script data-version="${version}">${client}</script>`
  return `${start ?? '<!doctype html>'}${script}${page.slice(start?.length ?? 0)}`
}

async function listen(server: Server, port: number): Promise<void> {
  await once(server.listen(port, host), 'listening')
}

/** Any site can point a name of its own at this address, and so read what is served under it. */
function isLocal(hostHeader = ''): boolean {
  return /^(?:localhost|127\.0\.0\.1|\[::1\])(?::\d+)?$/i.test(hostHeader)
}
