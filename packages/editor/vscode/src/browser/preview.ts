// Shows each page that the extension sends. Replacing it in place keeps the reader's position.

/** The server's answer to `snekdown/preview`. */
export interface Page {
  html: string | undefined
  errors: string[]
  start: string | undefined
}

declare function acquireVsCodeApi(): {postMessage(message: string): void}

addEventListener('load', () => {
  const page = document.querySelector('iframe')?.contentDocument
  const panel = document.querySelector('pre')
  if (!page || !panel) return
  let isFirst = true

  addEventListener('message', ({data: {html, errors, start}}: MessageEvent<Page>) => {
    panel.textContent = errors.join('\n\n')
    panel.hidden = errors.length === 0
    if (!html) return
    const top = page.scrollingElement?.scrollTop
    const parsed = new DOMParser().parseFromString(html, 'text/html')
    page.documentElement.replaceWith(parsed.documentElement)
    page.scrollingElement?.scrollTo({top, behavior: 'instant'})
    if (isFirst && start) page.getElementById(start)?.scrollIntoView()
    isFirst = false
  })
  page.addEventListener('click', (event) => {
    const href = (event.target as Element).closest('a')?.getAttribute('href')
    if (!href) return
    event.preventDefault()
    if (!href.startsWith('#')) return
    page.getElementById(decodeURIComponent(href.slice(1)))?.scrollIntoView()
  })
  acquireVsCodeApi().postMessage('ready')
})
