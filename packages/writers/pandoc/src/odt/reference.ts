import {posix} from 'node:path'
import {coreRules, Problem} from '@snekdown/core'
import type {PreparedDocument} from '@snekdown/prepare'
import {openNamedFile} from '@snekdown/prepare'
import {Archive, stylesFile} from './archive.ts'

/** The user's file of styles, if the settings name one. */
export function referenceOf(document: PreparedDocument): Archive | undefined {
  return openNamedFile(document, 'odt.reference', (file, typed) => {
    const archive = stylesIn(file.bytes())
    // Pandoc replaces this file, but lists it in the manifest only if the reference has one.
    archive?.write('meta.xml', '')
    if (archive?.read(stylesFile)) return archive
    const reason = `\`${typed}\` is not an .odt file. Save it as one`
    throw new Problem(coreRules['setting-invalid'], reason)
  })
}

/**
 * The styles and the files that they name, such as a logo. Pandoc copies all that it is given, and
 * so would pass on the pictures, formulas and thumbnail of the reference's own text.
 */
function stylesIn(bytes: Uint8Array): Archive | undefined {
  try {
    const styles = new Archive(bytes, (path) => path === stylesFile).read(stylesFile)
    const named = styles.replaceAll('&amp;', '&').match(/(?<=xlink:href=")[^"]+/g) ?? []
    const kept = new Set([stylesFile, 'settings.xml', ...named.map((url) => posix.join(url, '.'))])
    // An object, such as a chart, is a folder.
    return new Archive(bytes, (path) =>
      [path, posix.dirname(path)].some((name) => kept.has(name) || kept.has(encodeURI(name)))
    )
  } catch {
    return undefined
  }
}
