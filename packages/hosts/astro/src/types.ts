// The little of Astro that the integration uses. Astro's own types differ from major to major.

import type {IncomingMessage} from 'node:http'

export interface Logger {
  info(message: string): void
  warn(message: string): void
  error(message: string): void
}

export interface MarkdownProcessor {
  name: string
  options?: object
}

/** Astro 5 has `remarkPlugins`; later versions have a `processor`. */
export interface MarkdownConfig {
  remarkPlugins?: unknown[]
  processor?: MarkdownProcessor
  syntaxHighlight?: unknown
}

export interface Config {
  root: URL
  srcDir: URL
  cacheDir: URL
  base: string
  trailingSlash: string
  build: {format: string}
  markdown: MarkdownConfig
  integrations: {name: string; hooks: object}[]
}

export interface ConfigSetup {
  command: string
  config: Config
  logger: Logger
  updateConfig(config: object): unknown
}

interface Route {
  type: string
  origin: string
  /** The page's file, from the site's folder. */
  entrypoint: string
}

export interface ServerSetup {
  server: {
    middlewares: {
      use(handle: (request: IncomingMessage, response: unknown, next: () => void) => void): unknown
    }
    watcher: {
      add(paths: string[]): unknown
      on(event: 'all', listener: (event: string, path: string) => void): unknown
      emit(event: 'change', path: string): unknown
    }
  }
  logger: Logger
  refreshContent?: (options: object) => Promise<void>
}

export interface Integration {
  name: string
  hooks: {
    'astro:config:setup'(setup: ConfigSetup): Promise<void>
    'astro:config:done'(done: {config: Config}): void
    'astro:routes:resolved'(resolved: {routes: Route[]}): void
    'astro:server:setup'(setup: ServerSetup): void
    'astro:build:start'(): void
  }
}
