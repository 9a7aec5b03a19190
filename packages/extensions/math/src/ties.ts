// What ties formulas to each other. A rebuild needs this to tell which ones an edit can change.
import {defineState} from '@snekdown/core'
import type {Position} from 'unist'

export interface Ties {
  /** The text of each preamble, once the run reads TeX. */
  preambles?: string[]
  /** The position of the formula that made the run read TeX. */
  first?: Position | undefined
  /** The formulas that have defined something so far, in reading order. */
  definitions: string[]
  /**
   * The formulas that neither define, number nor refer to anything. Each is known by its position,
   * and has the number of definitions before it.
   */
  selfContained: Map<Position | undefined, number>
}

export const tiesOf = defineState((): Ties => ({definitions: [], selfContained: new Map()}))
