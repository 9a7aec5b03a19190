// Reloads the page after a build, which keeps the scroll position, and shows the build's messages.

import {builtEvent, eventsPath, type PreviewState} from '../preview-protocol.ts'

const foldedKey = 'snekdown-folded'

const panel = Object.assign(document.createElement('details'), {id: 'snekdown-errors'})
const summary = panel.appendChild(document.createElement('summary'))
const list = panel.appendChild(document.createElement('div'))
panel.style.cssText = `position: fixed; inset: auto 0 0; z-index: 2147483647; max-height: 40vh;
  overflow: auto; margin: 0; padding: 0.5em 1.5em; border-top: 4px solid; background: #1c1214;
  white-space: pre-wrap; font: 14px/1.5 ui-monospace, monospace; text-align: left; direction: ltr`
summary.style.cssText = 'cursor: pointer; font-weight: 700'
list.style.cssText = 'margin: 0.5em 0; color: #fff1e8'
list.setAttribute('role', 'alert')
// Folded warnings stay so over reloads.
summary.onclick = () => sessionStorage.setItem(foldedKey, panel.open ? summary.textContent : '')

let version = document.currentScript?.dataset.version
let events: EventSource | undefined

document.addEventListener('visibilitychange', connect)
addEventListener('beforeprint', () => panel.toggleAttribute('hidden', true))
addEventListener('afterprint', () => panel.toggleAttribute('hidden', false))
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
  const {hasFailed, messages, count} = state
  summary.textContent = hasFailed ? 'The build failed' : `${count} warning${count > 1 ? 's' : ''}`
  list.textContent = messages
  panel.style.color = hasFailed ? '#ff7b72' : '#e3b341'
  panel.open = hasFailed || sessionStorage.getItem(foldedKey) !== summary.textContent
  if (count > 0) document.documentElement.append(panel)
  else panel.remove()
}
