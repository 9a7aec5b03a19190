import {createHash} from 'node:crypto'
import {stemOf, urlFrom} from '@snekdown/core'
import {dirname, join} from 'pathe'
import type {PreparedDocument} from '../document.ts'
import type {PreparedImage} from './prepare.ts'

/** Have an image written beside the output. Returns its URL from the entry's folder. */
export function addCompanion(document: PreparedDocument, image: PreparedImage): string {
  const {output, folder} = document
  const path = `${stemOf(output)}_files/${companionName(image)}`
  document.addFile(path, image.bytes)
  return urlFrom(folder, join(dirname(output), path)).replaceAll(' ', '%20')
}

/** A file name that recalls the image's own, and that no other image has. */
export function companionName({stem, bytes, format}: PreparedImage): string {
  const name = stem.replace(/[^\p{L}\p{N}_]+/gu, '-').slice(0, 40)
  const hash = createHash('sha256').update(bytes).digest('hex').slice(0, 12)
  return `${name}-${hash}.${format}`
}
