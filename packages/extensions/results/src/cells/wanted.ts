import type {Table} from '@snekdown/core'
import type {Output} from '../outputs/output.ts'
import {isOff, isOn} from './cell.ts'

/** Whether a cell's options let an output show. */
export function isWanted({type}: Output, options: Table): boolean {
  if (type === 'code') return !isOff(options.echo)
  if (isOff(options.output)) return false
  // knitr stores warnings and messages alike, and has left out those that were not wanted.
  if (type === 'message') return !isOff(options.warning) || isOn(options.message)
  if (type === 'image') return !isOff(options['fig-show'])
  return type !== 'text' || !isOff(options.results)
}
