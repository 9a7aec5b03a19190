import {extname} from 'pathe'
import {formatNames, formats} from './formats.ts'

/** Extensions that promise a kind of document. Those in the table of formats are written. */
const wellKnown = new Set(
  `adoc asciidoc azw azw3 bib chm context csv djvu doc docm docx dot dotx dvi eps fb2 fodt gif icml
  idml indd ipynb jpeg jpg json key latex ltx lyx man mdown mdpp mdx mkd mobi numbers odp ods odt
  opml org ott pages png pot potx pps ppsx ppt pptx ps qmd rmd roff rst rtf svg tex texi textile
  toml typ txt webp wiki wpd xls xlsx xml xps yaml yml zip`.split(/\s+/)
)

/** What to say if an output's name promises a format that no writer makes. */
export function foreignFormatReason(output: string): string | undefined {
  const extension = extname(output).toLowerCase()
  const written = new Set<string>(formatNames.flatMap((name) => formats[name].extensions))
  if (written.has(extension) || !wellKnown.has(extension.slice(1))) return undefined
  return `Snekdown writes no \`${extension}\` files. End the output's name with one of ${[...written].join(', ')}; or keep the name, and choose a format with \`--format\` (\`format\`)`
}
