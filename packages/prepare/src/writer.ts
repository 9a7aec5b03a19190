import type {Lowerings, WriterName} from '@snekdown/core'
import type {PreparedDocument} from './document.ts'
import type {ImageNeeds} from './images/in-tree.ts'

/** What a format can hold. `prepare` changes or leaves out the rest. */
export interface Capabilities {
  /** The name under which extensions lower their own nodes for it. */
  lowering: WriterName
  /** The nodes of the model that it wants as simpler ones. */
  lowerings?: Lowerings
  /** The extensions' nodes that it writes itself, and so wants as they are. */
  keeps?: readonly string[]
  /** Raw HTML. */
  html?: boolean
  /** Whether it can hold content and not show it, as a browser does. */
  hiding?: boolean
  /** Diagrams as pictures. Otherwise they stay code. */
  drawings?: boolean
  /** How it wants `document.imageOf` to give images. A page's are placed later, by `placeImages`. */
  images?: (document: PreparedDocument) => ImageNeeds | undefined
  /** It has no tooltips, so a citation shows its source only through a list of works. */
  needsWorksListed?: boolean
}

/** Makes one format. It reads and writes no file of the project, and may throw a `Problem`. */
export interface Writer {
  capabilities: Capabilities
  /** The content of the output. Other files go to `document.addFile`. */
  write(document: PreparedDocument): Promise<string | Uint8Array>
}
