import {randomUUID} from 'node:crypto'
import {ViewColumn, window, workspace} from 'vscode'
import type {Page} from './browser/preview.ts'
import script from './browser/preview.ts?script'

export type {Page}

/** How long typing must pause before the page is made anew. */
const pauseMs = 300

/** Show a book beside its text, and follow its edits until the panel is closed. */
export function openPreview(fetchPage: () => Promise<Page | null>): void {
  const column = {viewColumn: ViewColumn.Beside, preserveFocus: true}
  const panel = window.createWebviewPanel('snekdown', 'Snekdown Preview', column, {
    enableScripts: true,
    retainContextWhenHidden: true
  })
  let timer: NodeJS.Timeout | undefined

  async function update(): Promise<void> {
    const page = await fetchPage()
    if (page) await panel.webview.postMessage(page)
  }

  const listeners = [
    panel.webview.onDidReceiveMessage(update),
    workspace.onDidChangeTextDocument(({document}) => {
      if (document.uri.scheme !== 'file') return
      clearTimeout(timer)
      timer = setTimeout(update, pauseMs)
    })
  ]
  panel.onDidDispose(() => {
    clearTimeout(timer)
    for (const listener of listeners) listener.dispose()
  })
  panel.webview.html = frame(randomUUID())
}

/** The page goes into a frame that runs no script and loads nothing. */
function frame(nonce: string): string {
  return `<!doctype html>
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; font-src data:; style-src 'unsafe-inline'; script-src 'nonce-${nonce}'">
<style>
  html, body, iframe {width: 100%; height: 100%; margin: 0; padding: 0; border: 0; overflow: hidden}
  pre {position: fixed; inset: auto 0 0; margin: 0; padding: 1em; max-height: 40vh; overflow: auto; white-space: pre-wrap; background: #1c1214; color: #ffe3e0}
</style>
<iframe title="Preview" sandbox="allow-same-origin" srcdoc="<!doctype html>"></iframe>
<pre role="alert" hidden></pre>
<script nonce="${nonce}">${script}</script>`
}
