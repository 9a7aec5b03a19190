import type {Dialect} from './dialect.ts'

export const registry = new Map<string, Dialect>([])

/** The options of each dialect. */
export interface DialectOptions {
  /** Keeps Snekdown's own syntax on. */
  snekdown: Record<string, never>
}
