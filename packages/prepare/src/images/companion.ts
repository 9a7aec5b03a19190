import {createHash} from 'node:crypto'
import {decodeUrl, splitUrl, urlFrom} from '@snekdown/core'
import {basename, dirname, extname, join} from 'pathe'
import type {PreparedDocument} from '../document.ts'
import type {PreparedImage} from './prepare.ts'

const stem = (path: string): string => basename(path, extname(path))

/** Have an image written beside the output. Returns its URL from the entry's folder. */
export function addCompanion(
  document: PreparedDocument,
  url: string,
  image: PreparedImage
): string {
  const {folder, output} = document
  const name = `${stem(output)}_files/${companionName(url, image)}`
  document.addFile(name, image.bytes)
  return urlFrom(folder, join(dirname(output), name)).replaceAll(' ', '%20')
}

/** A file name that recalls the image's own, and that no other image has. */
export function companionName(url: string, {bytes, format}: PreparedImage): string {
  const original = url.startsWith('data:') ? 'image' : stem(decodeUrl(splitUrl(url)[0]))
  const name = original.replace(/[^\p{L}\p{N}_]+/gu, '-').slice(0, 40)
  const hash = createHash('sha256').update(bytes).digest('hex').slice(0, 12)
  return `${name}-${hash}.${format}`
}
