/** What the server tells each open page. */
export interface PreviewState {
  /** Changes with each successful build. */
  version: string
  /** Empty unless the last build failed. */
  errors: string
}

export const eventsPath = '/.snekdown/events'
/** A page that can show a new build by itself cancels this event, and is then not reloaded. */
export const builtEvent = 'snekdown:built'

const panelStyle = `position: fixed; inset: auto 0 0; z-index: 2147483647; max-height: 50vh;
  overflow: auto; margin: 0; padding: 1em 1.5em; border: 0; border-top: 4px solid #f85149;
  border-radius: 0; background: #1c1214; color: #ffe3e0; white-space: pre-wrap;
  font: 14px/1.5 ui-monospace, monospace; text-align: left`

// A browser keeps the scroll position over a reload. It allows few connections to one server, so
// a hidden tab gives its own up.
const client = `(version) => {
  const panel = document.createElement('pre')
  panel.id = 'snekdown-errors'
  panel.setAttribute('role', 'alert')
  panel.style.cssText = ${JSON.stringify(panelStyle)}
  let events
  const connect = () => {
    events?.close()
    if (document.hidden) return
    events = new EventSource('${eventsPath}')
    events.onmessage = ({data}) => {
      const state = JSON.parse(data)
      const isNew = state.version !== version
      if (isNew && dispatchEvent(new Event('${builtEvent}', {cancelable: true}))) return location.reload()
      version = state.version
      panel.textContent = state.errors
      if (state.errors) document.documentElement.append(panel)
      else panel.remove()
    }
  }
  document.addEventListener('visibilitychange', connect)
  connect()
}`

/** A page, or a fragment of one, with the script that reloads it and shows errors. */
export function withClient(page: string, version: string): string {
  const start = /^<!doctype html>\s*(?:<html[^>]*>\s*)?(?:<head>)?/i.exec(page)?.[0]
  const script = `<script>(${client})(${JSON.stringify(version)})</script>`
  return `${start ?? '<!doctype html>'}${script}${page.slice(start?.length ?? 0)}`
}
