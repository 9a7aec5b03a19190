import {expect, vi} from 'vitest'
import {browserTest, openPage} from '../../../../test/support/browser.ts'
import {openPreview} from '../src/preview.ts'

const webview = vi.hoisted(() => ({html: '', onDidReceiveMessage() {}}))
vi.mock('vscode', () => ({
  ViewColumn: {},
  window: {createWebviewPanel: () => ({webview, onDidDispose() {}})},
  workspace: {onDidChangeTextDocument() {}}
}))

browserTest(
  'the preview starts at the open chapter, and keeps its place over an edit',
  async () => {
    openPreview(async () => null)
    // VS Code defines this function before any script of the page runs.
    const host = '<script>acquireVsCodeApi = () => ({postMessage() {}})</script>'
    const {page, errors} = await openPage(webview.html.replace('<meta', `${host}<meta`))
    const show = (text, errors) =>
      page.evaluate(
        (data) => {
          dispatchEvent(new MessageEvent('message', {data}))
          const shown = document.querySelector('iframe').contentWindow
          return [
            shown.document.body.textContent,
            shown.scrollY,
            document.querySelector('pre:not([hidden])')?.textContent ?? ''
          ]
        },
        {html: text && `<p id=a style="margin:3000px 0">${text}</p>`, errors, start: 'a'}
      )

    expect(await show('One', [])).toEqual(['One', 3000, ''])
    expect(await show('Two', [])).toEqual(['Two', 3000, ''])
    expect(await show(undefined, ['Broken'])).toEqual(['Two', 3000, 'Broken'])
    expect(errors).toEqual([])
  }
)
