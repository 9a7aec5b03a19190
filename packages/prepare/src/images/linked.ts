import type {Job} from '@snekdown/compiler'
import {limitProblem, Problem, type Site} from '@snekdown/core'
import {rules} from '../rules.ts'
import {dataUrl} from './formats.ts'
import {type ImageRequest, type PreparedImage, prepareImage} from './prepare.ts'
import {type ImageFile, readLinked} from './read.ts'

/** As `prepareImage`. An SVG file is also repaired, and takes in the images that it links. */
export function prepareWithLinked(
  job: Job,
  top: ImageFile,
  request: ImageRequest,
  site: Site
): Promise<PreparedImage> {
  const {run} = job
  const {forPrint, maxSize} = request
  // Every program that draws an SVG can show these inside one.
  const inSvg: ImageRequest = {formats: ['png', 'jpeg', 'gif', 'svg'], forPrint, maxSize}
  const embedded = new Map<string | undefined, string>()
  return prepare(top, request, [])

  function prepare(
    file: ImageFile,
    wanted: ImageRequest,
    outer: ImageFile[]
  ): Promise<PreparedImage> {
    return prepareImage(job, file, wanted, async (bytes) => {
      const {repairSvg} = await import('./svg/repair.ts')
      return repairSvg(run, {
        name: file.name,
        bytes,
        site,
        forPrint,
        embed: (url) => embed(url, [...outer, file])
      })
    })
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
