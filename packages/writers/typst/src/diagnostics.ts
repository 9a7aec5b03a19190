// What Typst says of the generated source, reported where the author can act on it.
import {type Site, siteAt} from '@snekdown/core'
import type {PreparedDocument} from '@snekdown/prepare'
import {type Diagnostic, mainFile} from './engine/protocol.ts'
import type {Project} from './project.ts'
import {rules} from './rules.ts'

export const fontSettings = [
  'pdf.font',
  'pdf.heading_font',
  'pdf.code_font',
  'pdf.math_font'
] as const

export function reportDiagnostics(
  document: PreparedDocument,
  diagnostics: readonly Diagnostic[],
  project: Project
): void {
  const {settings} = document
  for (const {isError, message, places} of diagnostics) {
    const own = places.map((place) => siteOfPlace(place, project)).find(Boolean)
    const font = /^unknown font family: (.*)/.exec(message)?.[1]
    const text = message.replace(/ \(searched at .*\)/, '').replace(/, hints: .*/, '')

    if (font !== undefined) reportFont(document, font, own)
    else if (isError) {
      const standard = /^PDF\//.test(message) ? settings.siteOf('pdf.standard') : undefined
      document.report(rules['typst-failed'], `Typst cannot go on: ${text}`, standard ?? own)
    } else document.report(rules['typst-warning'], `Typst warns: ${text}`, own)
  }
}

/** The families that we try for other scripts are not expected to be all there. */
function reportFont(document: PreparedDocument, font: string, own: Site | undefined): void {
  const {settings} = document
  for (const key of fontSettings) {
    const typed = settings.get(key)?.find((name) => name.toLowerCase() === font)
    const reason = `This machine has no font called \`${typed}\`, so another is used`
    if (typed) document.report(rules['font-missing'], reason, settings.siteOf(key))
  }
  if (own?.source.text.toLowerCase().includes(`"${font}"`)) {
    document.report(
      rules['font-missing'],
      `This machine has no font called \`${font}\`, so another is used`,
      own
    )
  }
}

function siteOfPlace(
  {file, line, column}: Diagnostic['places'][number],
  {sources, marks}: Project
): Site | undefined {
  const own = sources.get(file)
  if (own) return siteAt(own.source, line + 1 - own.added, column + 1)
  if (file !== mainFile) return undefined
  return marks.findLast((mark) => mark.line < line || (mark.line === line && mark.column <= column))
    ?.site
}
