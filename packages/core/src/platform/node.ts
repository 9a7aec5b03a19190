import {existsSync} from 'node:fs'
import {nodeFileSystem} from './node-file-system.ts'
import {nodePrograms} from './node-programs.ts'
import {requireLibrary} from './node-require.ts'
import type {Platform} from './types.ts'

/** Node's own `TextDecoder` lacks the code pages of DOS, and some versions misread Windows-1252. */
const loadIconv = (): typeof import('iconv-lite') => requireLibrary('iconv-lite')

export const platform: Platform = {
  fileSystem: nodeFileSystem,
  programs: nodePrograms,
  environment: (name) => process.env[name],
  knowsEncoding: (label) => loadIconv().encodingExists(label),
  decode: (bytes, label) => loadIconv().decode(bytes, label),
  installCommand: (packages) => `npm install ${isGlobal() ? '--global ' : ''}${packages}`,
  load(name, importIt) {
    try {
      return requireLibrary(name)
    } catch {
      // A host's bundler has moved this file, or the package uses top-level `await`.
      return importIt()
    }
  }
}

/** npm's global `node_modules` is the only one with no `package.json` beside it. */
function isGlobal(): boolean {
  const [project, inside] = import.meta.url.split('/node_modules/')
  return inside !== undefined && !existsSync(new URL(`${project}/package.json`))
}
