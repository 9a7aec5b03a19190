import type {FileSystem} from './loader/file-system.ts'
import type {FetchRemote} from './loader/remote.ts'
import type {SettingsOption} from './settings/schema.ts'

/** Bounds on the work that one document can cause. A document cannot raise them. */
export interface Limits {
  /** Levels of imports or templates. @default 64 */
  depth: number
  /** Imports and template uses, in all. @default 100_000 */
  expansions: number
  /** Size of the source once everything is expanded. @default 64 * 2 ** 20 */
  sourceBytes: number
  /** Levels of nesting in blocks, spans or math. @default 200 */
  nesting: number
  /** Pixels in one image. @default 100_000_000 */
  pixels: number
  /** Size of the images in one page, as embedded. @default 256 * 2 ** 20 */
  embeddedBytes: number
  /** Time to draw one diagram. @default 15 */
  diagramSeconds: number
  /** Time for a browser to draw one stored chart. @default 60 */
  chartSeconds: number
}

export const defaultLimits: Limits = {
  depth: 64,
  expansions: 100_000,
  sourceBytes: 64 * 2 ** 20,
  nesting: 200,
  pixels: 100_000_000,
  embeddedBytes: 256 * 2 ** 20,
  diagramSeconds: 15,
  chartSeconds: 60
}

/** Options that every plugin of the suite takes. */
export interface RunOptions {
  /**
   * The folder that all reads stay inside.
   * @default the working directory if it holds the document, else the document's folder;
   * for a plugin in safe mode, none
   */
  root?: string | undefined
  /** Files by path, read instead of the disk. */
  files?: Readonly<Record<string, string | Uint8Array>> | undefined
  /** Replaces the disk. */
  fileSystem?: FileSystem | undefined
  /** Settings in the tables of a manifest. They win over front matter and manifests. */
  settings?: SettingsOption | undefined
  /** Whether URLs may be fetched. @default false */
  allowRemote?: boolean | undefined
  /** Replaces the way in which URLs are fetched. */
  fetch?: FetchRemote | undefined
  /** Run the code cells that have no current result, and store it. Never with `safe`. @default false */
  execute?: boolean | undefined
  /** Let TeX, Ghostscript and a browser draw figures. Never with `safe`. @default true */
  programs?: boolean | undefined
  /** Treat the document as a stranger's. @default false */
  safe?: boolean | undefined
  limits?: Partial<Limits> | undefined
  /** For MDX: by node type, the name of the component that shows it, as in `{snekCite: 'Cite'}`. */
  components?: Readonly<Record<string, string | undefined>> | undefined
  /** Print warnings on the console, for a host that does not show `file.messages`. @default false */
  log?: boolean | undefined
  /** Parse and write Snekdown, but leave the tree as it is: for formatters. @default false */
  syntaxOnly?: boolean | undefined
}

export function mayFetch({allowRemote, safe}: RunOptions): boolean {
  return Boolean(allowRemote && !safe)
}
