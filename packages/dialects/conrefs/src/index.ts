import type {Dialect} from '@snekdown/dialect-shared'
import {readOptions} from '@snekdown/dialect-shared'
import {keptAttributes} from './apply.ts'
import {fillReferences} from './fill.ts'
import {collectDefinitions, scanned} from './library.ts'
import {type ConrefsOptions, kinds} from './options.ts'

export const conrefs: Dialect = {
  *expand(text, context) {
    const {run, given} = context
    const options = readOptions<ConrefsOptions>(run, given, kinds)
    const entry = scanned(text, run.entry.path, options)
    const definitions = yield* collectDefinitions(entry, options, context)
    return fillReferences(entry, definitions, options.supportsAttributes ?? false, context)
  },
  extensions: ({own, settings}) =>
    (settings.supportsAttributes ?? own.supportsAttributes) === true ? [keptAttributes] : []
}
