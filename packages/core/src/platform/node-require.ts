import {createRequire} from 'node:module'

/** The files of the libraries that the bundler has put beside this code, by package name. */
declare const SNEKDOWN_VENDORED: Record<string, string> | undefined

const requireModule = createRequire(import.meta.url)

export function requireLibrary<Module>(name: string): Module {
  return requireModule((typeof SNEKDOWN_VENDORED === 'object' && SNEKDOWN_VENDORED[name]) || name)
}
