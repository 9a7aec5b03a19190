import {commandBundle} from './scripts/bundle-command.ts'
import {define, libraryBundle} from './scripts/bundle-library.ts'
import {allExports, lightInternals} from './scripts/layout.mjs'

const workers = {
  'typst-worker': 'packages/writers/typst/src/engine/worker.ts',
  'parse-worker': 'packages/compiler/src/threads/worker.ts'
}

export default [
  libraryBundle('remark-snekdown', {...allExports, ...lightInternals, ...workers}),
  commandBundle(define)
]
