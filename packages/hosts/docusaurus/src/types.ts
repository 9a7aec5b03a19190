// The little of Docusaurus that the plugin uses.
import type {LoaderItem} from '@snekdown/host-shared'
import type {Options} from '@snekdown/remark'

export interface LoadContext {
  siteDir: string
  generatedFilesDir: string
}

export interface Compiler {
  options: {name?: string; module: {rules: unknown}}
}

export interface DocusaurusPlugin {
  name: string
  getClientModules(): string[]
  allContentLoaded(loaded: {allContent: Record<string, Record<string, unknown> | undefined>}): void
  configureWebpack(): {plugins: {apply(compiler: Compiler): void}[]}
}

/** What the plugin tells the loader. */
export interface Site {
  folder: string
  options: Options
  /** By absolute path. */
  permalinks: Map<string, string>
  /** A file that changes with the permalinks and with Snekdown's version. Every page depends on it. */
  stampFile: string
}

export interface MdxOptions {
  beforeDefaultRemarkPlugins?: unknown[]
  remarkPlugins?: unknown[]
  admonitions?: unknown
  markdownConfig?: {format?: string}
}

export interface LoaderOptions extends LoaderItem {
  options: MdxOptions
  site: Site
  /** Each page is compiled for the browser and for the server, and should warn only once. */
  isServer: boolean
}
