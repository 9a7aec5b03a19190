import {createRequire} from 'node:module'
import {nodeFileSystem} from './node-file-system.ts'
import type {Platform} from './types.ts'

const requireModule = createRequire(import.meta.url)

export const platform: Platform = {
  fileSystem: nodeFileSystem,
  environment: (name) => process.env[name],
  library: (name) => requireModule(name),
  load(name, importIt) {
    try {
      return requireModule(name)
    } catch {
      // A bundler has moved us, or the package uses top-level `await`.
      return importIt()
    }
  }
}
