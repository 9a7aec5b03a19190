import {createHash} from 'node:crypto'
import type {Job} from '@snekdown/compiler'
import {decodeUrl, splitUrl, urlFrom} from '@snekdown/core'
import {basename, dirname, extname, join} from 'pathe'
import type {PreparedImage} from './prepare.ts'

const stem = (path: string): string => basename(path, extname(path))

/** Have an image written beside the output. Returns its URL from the entry's folder. */
export function addCompanion(job: Job, url: string, image: PreparedImage): string {
  const path = join(dirname(job.output), `${stem(job.output)}_files`, companionName(url, image))
  job.companions.set(path, image.bytes)
  return urlFrom(job.run.folder, path).replaceAll(' ', '%20')
}

/** A file name that recalls the image's own, and that no other image has. */
export function companionName(url: string, {bytes, format}: PreparedImage): string {
  const original = url.startsWith('data:') ? 'image' : stem(decodeUrl(splitUrl(url)[0]))
  const name = original.replace(/[^\p{L}\p{N}_]+/gu, '-').slice(0, 40)
  const hash = createHash('sha256').update(bytes).digest('hex').slice(0, 12)
  return `${name}-${hash}.${format}`
}
