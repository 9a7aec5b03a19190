import {
  absoluteImagePath,
  assetsOf,
  coreRules,
  decodeUrl,
  imageKey,
  imagePath,
  isDiskUrl,
  isRelativeUrl,
  isUrl,
  mayFetch,
  Problem,
  type Run,
  runTask,
  type Site,
  splitUrl,
  stemOf
} from '@snekdown/core'
import {dirname} from 'pathe'
import {asBuffer} from './formats.ts'

export interface ImageFile {
  /** For messages. */
  name: string
  /** For the name of a copy. */
  stem: string
  /** An absolute path or a URL. Absent for a `data:` URL. */
  location?: string
  bytes: Buffer
}

/** The file of a URL that starts from the entry's folder. Nothing if it has to stay a link. */
export async function readImage(run: Run, url: string, site: Site): Promise<ImageFile | undefined> {
  const data = /^data:[^,]*?(;base64)?,/i.exec(url)
  if (data) {
    const bytes = Buffer.from(decodeUrl(url.slice(data[0].length)), data[1] ? 'base64' : 'utf8')
    return {name: `${url.slice(0, 24)}…`, stem: 'image', bytes}
  }
  const address = url.startsWith('//') ? `https:${url}` : url
  if (isUrl(address)) return mayFetch(run.options) ? read(run, address) : undefined
  if (assetsOf(run).missingImages.has(imageKey(url))) return undefined
  if (isRelativeUrl(url)) return read(run, imagePath(run, url, site))
  const isAbsolute = url.startsWith('/') || isDiskUrl(url)
  return isAbsolute ? read(run, absoluteImagePath(run, url, site)) : undefined
}

/** The file of a URL in the SVG at `base`. */
export function readLinked(run: Run, url: string, base: string | undefined): Promise<ImageFile> {
  const isRemoteBase = base !== undefined && isUrl(base)
  const address = isRemoteBase && URL.canParse(url, base) ? new URL(url, base).href : url
  if (isUrl(address)) {
    if (!run.options.safe) return read(run, address)
    throw new Problem(coreRules['content-unsafe'], `Safe mode does not fetch \`${address}\``)
  }
  const folders = base === undefined || isRemoteBase ? [] : [dirname(base)]
  const [typed] = splitUrl(url.replace(/^file:\/*(?=\/)(?:\/(?=[a-z]:))?/i, ''))
  return read(run, run.loader.locate(typed, folders))
}

async function read({loader, reporter}: Run, location: string): Promise<ImageFile> {
  const isRemote = isUrl(location)
  const path = isRemote ? decodeUrl(splitUrl(location)[0]) : location
  const bytes = isRemote ? (await runTask(loader.fetch(location))).bytes : loader.read(location)
  const name = isRemote ? location : reporter.name(location)
  return {name, stem: stemOf(path), location, bytes: asBuffer(bytes)}
}
