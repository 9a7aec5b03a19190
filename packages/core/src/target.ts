import {defineState} from './state.ts'

/** What an entry says about its own output, as the configuration file of another tool does. */
export interface Target {
  /** An absolute path inside the root. */
  output?: string | undefined
  format?: string | undefined
  fragment?: boolean | undefined
}

/** A standalone build follows this where its options are silent. */
export const targetOf = defineState((): Target => ({}))
