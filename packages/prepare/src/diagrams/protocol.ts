export type DiagramKind = 'vega' | 'vega-lite' | 'plantuml' | 'dot' | 'mermaid'

/** What the build tells the thread that draws. */
export type ToWorker =
  {type: 'draw'; kind: DiagramKind; text: string} | {type: 'file'; url: string; bytes: Uint8Array}

/** What that thread tells the build. It reads no file itself, but asks for it. */
export type FromWorker =
  | {type: 'started'}
  | {type: 'read'; url: string}
  | {type: 'drawn'; svg: string}
  | {type: 'failed'; reason: string; line: number | undefined}

export type ReadFile = (url: string) => Promise<Uint8Array>

/** Turns a diagram's text into SVG. */
export type Engine = (text: string, read: ReadFile) => Promise<string>

/** A fault in a diagram. Its line counts from 1 in the diagram's own text. */
export class DiagramError extends Error {
  readonly line: number | undefined

  constructor(reason: string, line?: number) {
    super(reason)
    this.line = line
  }
}
