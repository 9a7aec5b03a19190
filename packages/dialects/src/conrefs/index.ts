import type {Dialect} from '../dialect.ts'
import {readOptions} from '../shared/options.ts'
import {keptAttributes} from './apply.ts'
import {fillReferences} from './fill.ts'
import {collectDefinitions, scanned} from './library.ts'
import {type ConrefsOptions, kinds} from './options.ts'

export const conrefs: Dialect = {
  *expand(text, context) {
    const {document, given} = context
    const options = readOptions<ConrefsOptions>(document, given, kinds)
    const entry = scanned(text, document.entry.path, options)
    const definitions = yield* collectDefinitions(entry, options, context)
    return fillReferences(entry, definitions, options.supportsAttributes ?? false, context)
  },
  extensions: ({own, settings}) =>
    (settings.supportsAttributes ?? own.supportsAttributes) === true ? [keptAttributes] : []
}
