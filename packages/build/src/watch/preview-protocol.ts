// What the preview's server and its scripts agree on.

/** What the server tells each open page. */
export interface PreviewState {
  /** Changes with each successful build. */
  version: string
  hasFailed: boolean
  /** The first of the last build's errors, or else of its warnings, as a terminal shows them. */
  messages: string
  /** How many there are in all. */
  count: number
}

export const eventsPath = '/.snekdown/events'
export const pdfLibraryPath = '/.snekdown/pdfjs/'
export const pdfPath = '/.snekdown/document.pdf'

/** A page that can show a new build by itself cancels this event, and is then not reloaded. */
export const builtEvent = 'snekdown:built'
