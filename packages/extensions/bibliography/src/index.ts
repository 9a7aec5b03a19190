import {
  definePlugin,
  type FromMarkdown,
  fromMarkdownOf,
  type Html,
  type SnekdownPlugin,
  type Syntax,
  syntaxOf,
  type ToMarkdown,
  toMarkdownOf
} from '@snekdown/plugin'
import {showAsTyped, tokenHtml} from '@snekdown/syntax-kit'
import {bibliographyExtension} from './extension.ts'
import {type BibliographyOptions, bibliographyOptions} from './options.ts'

export type {SnekCitation, SnekEntry} from './nodes.ts'
export type {BibliographyOptions} from './options.ts'

/** Entries, `[^KEY]` citations and `[[bib]]`. */
const remarkBibliography: SnekdownPlugin<BibliographyOptions> = definePlugin<BibliographyOptions>(
  (options) => [bibliographyExtension(options)],
  bibliographyOptions
)

export default remarkBibliography

/** The extension for micromark. */
export const bibliography = (options?: BibliographyOptions): Syntax =>
  syntaxOf(bibliographyExtension(options))

/** The HTML extension for micromark. This syntax needs the whole document, so it stays as typed. */
export const bibliographyHtml = (): Html =>
  tokenHtml(
    {
      snekCitation: showAsTyped,
      snekAtKey: showAsTyped,
      snekAtGroup: showAsTyped,
      snekPlaceholder: showAsTyped
    },
    {snekEntry: showAsTyped}
  )

/** The extension for mdast-util-from-markdown. */
export const bibliographyFromMarkdown = (options?: BibliographyOptions): FromMarkdown[] =>
  fromMarkdownOf(bibliographyExtension(options))

/** The extension for mdast-util-to-markdown. */
export const bibliographyToMarkdown = (options?: BibliographyOptions): ToMarkdown =>
  toMarkdownOf(bibliographyExtension(options))
