import type {Job} from '@snekdown/compiler'
import {
  coreRules,
  isUrl,
  limitProblem,
  Problem,
  type Run,
  runTask,
  type Site,
  splitUrl
} from '@snekdown/core'
import {dirname} from 'pathe'
import {rules} from '../rules.ts'
import {asBuffer, dataUrl} from './formats.ts'
import {type ImageRequest, type PreparedImage, prepareImage} from './prepare.ts'

export interface ImageFile {
  /** For messages. */
  name: string
  /** An absolute path or a URL. Absent for a `data:` URL. */
  location?: string
  bytes: Uint8Array
}

/** What every program that draws an SVG can show inside one. */
const inSvg: ImageRequest = {formats: ['png', 'jpeg', 'gif', 'svg']}

/** As `prepareImage`. An SVG file is also repaired, and takes in the images that it links. */
export function prepareWithLinked(
  job: Job,
  top: ImageFile,
  request: ImageRequest,
  site: Site
): Promise<PreparedImage> {
  const {run} = job
  const embedded = new Map<string | undefined, string>()
  return prepare(top, request, [])

  async function prepare(
    file: ImageFile,
    wanted: ImageRequest,
    outer: ImageFile[]
  ): Promise<PreparedImage> {
    const image = await prepareImage(job, file.name, asBuffer(file.bytes), wanted)
    if (image.format !== 'svg') return image
    const {repairSvg} = await import('./svg/repair.ts')
    const bytes = await repairSvg(run, {
      name: file.name,
      bytes: image.bytes,
      site,
      forPrint: request.forPrint,
      embed: (url) => embed(url, [...outer, file])
    })
    return bytes ? {...image, bytes, changed: true} : image
  }

  async function embed(url: string, chain: ImageFile[]): Promise<string> {
    if (chain.length > run.limits.depth) throw limitProblem(run.limits, 'depth')
    const file = await readLinked(run, url, chain.at(-1)?.location)
    if (chain.some(({location}) => location === file.location)) {
      throw new Problem(rules['image-invalid'], `\`${file.name}\` contains itself`)
    }
    const data = embedded.get(file.location) ?? dataUrl(await prepare(file, inSvg, chain))
    embedded.set(file.location, data)
    return data
  }
}

async function readLinked(run: Run, url: string, base: string | undefined): Promise<ImageFile> {
  const {loader, reporter} = run
  const isRemoteBase = base !== undefined && isUrl(base)
  const address = isRemoteBase && URL.canParse(url, base) ? new URL(url, base).href : url
  if (isUrl(address)) {
    if (run.options.safe) {
      throw new Problem(coreRules['content-unsafe'], `Safe mode does not fetch \`${address}\``)
    }
    return {name: address, location: address, bytes: (await runTask(loader.fetch(address))).bytes}
  }
  const folders = base === undefined || isRemoteBase ? [] : [dirname(base)]
  const [typed] = splitUrl(url.replace(/^file:\/*(?=\/)(?:\/(?=[a-z]:))?/i, ''))
  const path = loader.locate(typed, folders)
  return {name: reporter.name(path), location: path, bytes: loader.read(path)}
}
