import {defineExtension, type Extension} from '@snekdown/core'
import {placeholderSyntax} from '@snekdown/placeholders/toolkit'
import {atSignExtension} from './at-sign/extension.ts'
import {worksData} from './file-data.ts'
import {fromMarkdown} from './from-markdown.ts'
import {type BibliographyOptions, sourcesExtension} from './options.ts'
import {resolveCitations} from './resolve.ts'
import {rules} from './rules.ts'
import {syntax} from './syntax.ts'
import {toMarkdown} from './to-markdown.ts'
import {readCitations} from './transform.ts'

/** Works, styles and the list, with no syntax. */
export const citationsExtension = defineExtension({
  name: 'citations',
  rules,
  transform: resolveCitations,
  data: worksData,
  reuse: {}
})

export function bibliographyExtension(options: BibliographyOptions = {}): Extension {
  const {atSign} = options
  return defineExtension({
    name: 'bibliography',
    requires: [
      placeholderSyntax,
      sourcesExtension(options),
      citationsExtension,
      ...(atSign === false ? [] : [atSignExtension(atSign === true)])
    ],

    syntax,
    fromMarkdown,
    toMarkdown,
    transform: readCitations,
    reuse: {prose: {}}
  })
}
