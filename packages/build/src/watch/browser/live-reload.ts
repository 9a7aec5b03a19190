// Reloads the page after a build, which keeps the scroll position, and shows a failed build's errors.

import {builtEvent, eventsPath, type PreviewState} from '../preview-protocol.ts'

const panel = Object.assign(document.createElement('pre'), {id: 'snekdown-errors'})
panel.setAttribute('role', 'alert')
panel.style.cssText = `position: fixed; inset: auto 0 0; z-index: 2147483647; max-height: 50vh;
  overflow: auto; margin: 0; padding: 1em 1.5em; border: 0; border-top: 4px solid #f85149;
  border-radius: 0; background: #1c1214; color: #ffe3e0; white-space: pre-wrap;
  font: 14px/1.5 ui-monospace, monospace; text-align: left`

let version = document.currentScript?.dataset.version
let events: EventSource | undefined

document.addEventListener('visibilitychange', connect)
connect()

/** A browser allows few connections to one server, so a hidden tab gives its own up. */
function connect(): void {
  events?.close()
  if (document.hidden) return
  events = new EventSource(eventsPath)
  events.onmessage = ({data}) => show(JSON.parse(data))
}

function show(state: PreviewState): void {
  if (state.version !== version && dispatchEvent(new Event(builtEvent, {cancelable: true}))) {
    location.reload()
    return
  }
  version = state.version
  panel.textContent = state.errors
  if (state.errors) document.documentElement.append(panel)
  else panel.remove()
}
