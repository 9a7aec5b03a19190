import {defineExtension, type Extension, type OptionShape, outline, table} from '@snekdown/core'
import {brackets} from '@snekdown/metadata/toolkit'
import {fromMarkdown} from './from-markdown.ts'
import {rules} from './rules.ts'
import {syntax} from './syntax.ts'
import {toMarkdown} from './to-markdown.ts'
import {defineToc} from './toc.ts'
import {fillPlaceholders} from './transform.ts'
import {type CustomPlaceholder, defineValues} from './values.ts'

export interface PlaceholdersOptions {
  /** More placeholders, by name. They win over those of the document. */
  values?: Readonly<Record<string, CustomPlaceholder>> | undefined
}

export const placeholdersOptions: OptionShape<PlaceholdersOptions> = {values: table}

/** `[[name]]` with no name defined, for extensions that define their own. */
export const placeholderSyntax = defineExtension({
  name: 'placeholder-syntax',
  requires: [brackets],
  rules,

  syntax,
  fromMarkdown,
  toMarkdown,
  transform: fillPlaceholders,
  reuse: {prose: {}}
})

export function placeholdersExtension({values = {}}: PlaceholdersOptions = {}): Extension {
  return defineExtension({
    name: 'placeholders',
    requires: [placeholderSyntax, outline],
    reuse: {},
    transform(run) {
      defineToc(run)
      return defineValues(run, values)
    }
  })
}
