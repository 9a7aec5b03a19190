import {coreRules, Problem} from '@snekdown/core'
import type {PreparedDocument} from '@snekdown/prepare'
import {openNamedFile} from '@snekdown/prepare'
import {Archive, stylesFile} from './archive.ts'

export interface Reference {
  bytes: Uint8Array
  archive: Archive
}

/** The user's file of styles, if the settings name one. */
export function referenceOf(document: PreparedDocument): Reference | undefined {
  return openNamedFile(document, 'odt.reference', (file, typed) => {
    const bytes = file.bytes()
    const archive = opened(bytes, stylesFile)
    if (archive?.read(stylesFile)) return {bytes, archive}
    const reason = `\`${typed}\` is not an .odt file. Save it as one`
    throw new Problem(coreRules['setting-invalid'], reason)
  })
}

function opened(bytes: Uint8Array, file: string): Archive | undefined {
  try {
    return new Archive(bytes, file)
  } catch {
    return undefined
  }
}
