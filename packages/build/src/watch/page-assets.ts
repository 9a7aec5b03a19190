import {readFileSync} from 'node:fs'
import type {Job} from '@snekdown/compiler'
import {decodeUrl, isRelativeUrl, mapHtmlUrls, resolve, splitUrl} from '@snekdown/core'
import {dirname, extname, relative} from 'pathe'

export interface Asset {
  type: string
  /** Nothing if the file is missing or outside the root. */
  read(): string | Uint8Array | undefined
}

const subtypes = {
  image: 'apng avif bmp gif jpeg jpg:jpeg png webp svg:svg+xml ico:x-icon',
  video: 'mp4 m4v:mp4 webm ogv:ogg mov:quicktime',
  audio: 'mp3:mpeg m4a:mp4 ogg wav flac',
  font: 'woff woff2 ttf otf',
  text: 'css js:javascript mjs:javascript vtt',
  application: 'pdf'
}

/** By extension. A page that names any other kind of file does not get it. */
const types = new Map(
  Object.entries(subtypes).flatMap(([type, list]) =>
    list.split(' ').map((entry): [string, string] => {
      const [extension, subtype = extension] = entry.split(':')
      return [`.${extension}`, `${type}/${subtype}`]
    })
  )
)

/** The files that a page loads, by the path under which a browser asks for them from `/`. */
export function assetsOfPage(page: string, {run, output, companions}: Job): Map<string, Asset> {
  const assets = new Map<string, Asset>()
  const routeTo = (path: string): string => resolve('/', relative(dirname(output), path))
  const typeOf = (path: string): string | undefined => types.get(extname(path).toLowerCase())

  function read(path: string): Buffer | undefined {
    const {loader} = run
    try {
      return loader.kind(path) === 'file' ? readFileSync(loader.confine(path)) : undefined
    } catch {
      return undefined
    }
  }

  function add(url: string, folder: string): void {
    if (!isRelativeUrl(url)) return
    const path = resolve(folder, decodeUrl(splitUrl(url)[0]))
    const type = typeOf(path)
    if (!type || assets.has(routeTo(path))) return
    assets.set(routeTo(path), {type, read: () => read(path)})
    if (type !== 'text/css') return
    for (const inner of urlsInCss(String(read(path) ?? ''))) add(inner, dirname(path))
  }

  for (const [path, content] of companions) {
    assets.set(routeTo(path), {
      type: typeOf(path) ?? 'application/octet-stream',
      read: () => content
    })
  }
  for (const url of urlsInPage(page)) add(url, dirname(output))
  return assets
}

function urlsInPage(page: string): string[] {
  const urls: string[] = []
  mapHtmlUrls(page, ({url, tag}) => {
    if (tag !== 'a') urls.push(url)
    return url
  })
  for (const [, list = ''] of page.matchAll(/\ssrcset="([^"]*)"/gi)) {
    urls.push(...list.split(/[\s,]+/))
  }
  return [...urls, ...urlsInCss(page)]
}

function urlsInCss(css: string): string[] {
  const found = css.matchAll(
    /(?:url\(|@import)\s*(?:"([^"\n]*)"|'([^'\n]*)')|url\(([^\s"'()]+)\)/gi
  )
  return Array.from(found, (match) => match[1] ?? match[2] ?? match[3] ?? '')
}
