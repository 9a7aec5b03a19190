// What a browser loads on demand. `transform` waits for it before each phase that may need it.
import {loadParts, preloadParts} from '#parts'
import {type Task, wait} from './task.ts'

type Parts = ReturnType<typeof loadParts>

export const parseToml: Parts['parseToml'] = (...args) => loadParts().parseToml(...args)
export const readHtmlTables: Parts['readHtmlTables'] = (...args) =>
  loadParts().readHtmlTables(...args)
export const sanitize: Parts['sanitize'] = (run) => loadParts().sanitize(run)
export const translateLabel: Parts['translateLabel'] = (...args) =>
  loadParts().translateLabel(...args)

export function* glob(...args: Parameters<Parts['glob']>): Task<string[]> {
  yield* wait(preloadParts())
  return yield* loadParts().glob(...args)
}
