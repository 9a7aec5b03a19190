// The only files that the page of a chart can load.
import {readFileSync} from 'node:fs'
import {createRequire} from 'node:module'
import {decodeUrl, isInside, platform, plotlyUrl, type Run, resolve} from '@snekdown/core'
import {origin} from '../chromium/offline.ts'
import {failure, NetworkNeeded} from './failure.ts'

/** A file in the book's `folder` of libraries, or the installed plotly.js. Throws a `Problem`. */
export function readLibrary({loader}: Run, url: string, folder: string | undefined): Uint8Array {
  if (url === plotlyUrl) return installedPlotly()
  if (!url.startsWith(`${origin}/`)) throw new NetworkNeeded(url)
  const {pathname} = new URL(url)
  const name = /\/site_libs\/(.+)/.exec(pathname)?.[1]
  const path = folder && name && resolve(folder, decodeUrl(name))
  if (path && isInside(folder, path)) return loader.read(path)
  throw failure(
    `It needs \`${decodeUrl(pathname.slice(1))}\`, which is not in \`_freeze/site_libs\``
  )
}

function installedPlotly(): Uint8Array {
  try {
    return readFileSync(createRequire(import.meta.url).resolve('plotly.js-dist-min'))
  } catch {
    throw failure(`To draw it, run \`${platform.installCommand('plotly.js-dist-min@2')}\``)
  }
}
