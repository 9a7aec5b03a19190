import {existsSync} from 'node:fs'
import {createRequire} from 'node:module'
import {nodeFileSystem} from './node-file-system.ts'
import type {Platform} from './types.ts'

const requireModule = createRequire(import.meta.url)

export const platform: Platform = {
  fileSystem: nodeFileSystem,
  environment: (name) => process.env[name],
  library: (name) => requireModule(name),
  installCommand: (packages) => `npm install ${isGlobal() ? '--global ' : ''}${packages}`,
  load(name, importIt) {
    try {
      return requireModule(name)
    } catch {
      // A bundler has moved us, or the package uses top-level `await`.
      return importIt()
    }
  }
}

/** npm's global `node_modules` is the only one with no `package.json` beside it. */
function isGlobal(): boolean {
  const [project, inside] = import.meta.url.split('/node_modules/')
  return inside !== undefined && !existsSync(new URL(`${project}/package.json`))
}
