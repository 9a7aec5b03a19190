import {mathPreamble} from '@snekdown/mathml-typst'
import type {PreparedDocument} from '@snekdown/prepare'
import {companionName, type PreparedImage} from '@snekdown/prepare'
import {writeBody} from './body.ts'
import {type Cut, Draft, type Mark} from './draft.ts'
import {rules} from './rules.ts'
import {templateArguments, templateValues} from './settings.ts'
import {string, tallCall} from './syntax.ts'
import {template, templateNames, templateWithout} from './template/index.ts'
import {type OwnSource, readOwnTemplate} from './user-code.ts'

/** All that Typst needs to typeset a document. Paths start from the folder of the source. */
export interface Project {
  source: string
  files: Map<string, Uint8Array>
  marks: Mark[]
  cuts: Cut[]
  /** Those of the files that the user wrote in Typst. */
  sources: Map<string, OwnSource>
}

/** With no `folder` for files, images are written into the source. */
export function projectOf(document: PreparedDocument, folder: string | undefined): Project {
  const files = new Map<string, Uint8Array>()
  const sources = new Map<string, OwnSource>()
  const paths = new Map<Uint8Array, string>()
  const draft = new Draft()
  const shared = templateValues(document)

  function placeImage(image: PreparedImage): string {
    if (folder === undefined) return `bytes((${image.bytes.join(',')},))`
    // The pages of a PDF share its bytes, whose name takes time to find.
    const path = paths.get(image.bytes) ?? `${folder}/${companionName(image)}`
    paths.set(image.bytes, path)
    files.set(path, image.bytes)
    return string(path)
  }

  /** The user's definitions come first, so that the rest of ours use them. */
  function definitions(): string {
    const own = readOwnTemplate(document, `${shared}\n\n${template}\n`)
    if (!own) return template
    const pathOf = (name: string): string =>
      folder === undefined ? name : `${folder}/template/${name}`
    for (const [name, bytes] of own.files) files.set(pathOf(name), bytes)
    for (const [name, source] of own.sources) sources.set(pathOf(name), source)
    const names = templateNames.filter((name) => own.names.has(name))
    if (names.length > 0)
      return `#import ${string(pathOf(own.entry))}: ${names.join(', ')}\n\n${templateWithout(names)}`
    const reason =
      'This template defines none of the names that Snekdown uses, such as `extra-rules` or `title-page`. `snekdown init --typst` writes one to start from'
    document.report(rules['pdf-setting-ignored'], reason, document.settings.siteOf('pdf.template'))
    return template
  }

  const body = writeBody(document, draft, placeImage)
  const values = templateArguments(
    document,
    body.text + (document.settings.attribute('title') ?? '')
  )
  const parts = [
    shared,
    definitions(),
    body.hasMath && mathPreamble,
    `${draft.cut()}#show: ${tallCall('template.with', values)}`,
    // The text has the quotes that it should have.
    '#set smartquote(enabled: false)',
    body.startsWithRoman && '#set page(numbering: "i")',
    draft.cut('start') + body.text
  ]
  const text = parts.flatMap((part) => (part ? part.trim() : [])).join('\n\n')
  const {source, marks, cuts} = draft.finish(`${text}\n`)
  // What raw Typst defines or sets must reach the rest of the document.
  return {source, marks, cuts: body.hasRaw ? [] : cuts, files, sources}
}
