// A page that comes from a made-up site, so `file:` URLs are closed to it and no address tells
// where the document lies. It gets only what its caller answers.
import type {HTTPRequest, Page} from 'puppeteer-core'

export const origin = 'http://snekdown.invalid'

/** The browser itself reaches no host, not even in ways that bypass requests, such as sockets. */
export const offlineFlags = [
  '--host-resolver-rules=MAP * ~NOTFOUND',
  '--no-proxy-server',
  '--webrtc-ip-handling-policy=disable_non_proxied_udp',
  '--force-webrtc-ip-handling-policy=disable_non_proxied_udp',
  '--block-new-web-contents'
]

interface OfflinePage {
  address: string
  html: string
  /** Responds to a request of the page, or aborts it. */
  answer(request: HTTPRequest): Promise<void>
  timeout: number
}

/** Load `html` in a browser that has `offlineFlags`. */
export async function loadOffline(
  page: Page,
  {address, html, answer, timeout}: OfflinePage
): Promise<void> {
  let served = false

  async function route(request: HTTPRequest): Promise<void> {
    if (/^(?:data|blob):/.test(request.url())) return request.continue()
    if (request.url() === `${origin}/favicon.ico`) return request.respond({status: 204})
    if (!request.isNavigationRequest() || request.frame() !== page.mainFrame())
      return answer(request)
    // "No content" keeps the page where it is.
    const reply = served ? {status: 204} : {contentType: 'text/html; charset=utf-8', body: html}
    served = true
    return request.respond(reply)
  }

  // An answer can come too late, when the browser has closed.
  page.on('request', (request) => void route(request).catch(() => undefined))
  page.on('dialog', (dialog) => void dialog.dismiss().catch(() => undefined))
  await page.evaluateOnNewDocument(stayOnPage)
  await page.setRequestInterception(true)
  await page.goto(address, {timeout})
}

/** A script that sets off for another page would stop the parser, and cut the document short. */
function stayOnPage(): void {
  if (window !== top) return
  navigation.addEventListener('navigate', (event) => {
    if (!event.destination.sameDocument) event.preventDefault()
  })
}
