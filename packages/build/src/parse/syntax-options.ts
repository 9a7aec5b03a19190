import type {Options} from '@snekdown/preset'
import {formatOf} from '../formats/index.ts'
import type {BuildOptions} from '../options.ts'

export interface SyntaxOptions extends Options {
  /** Whether the tree will only become a page that may hold raw HTML. */
  forHtml: boolean
}

/** The options that can change how text is parsed, as data that can key a cache or be posted. */
export function syntaxOptions(options: BuildOptions): SyntaxOptions {
  const {gfm, inline, limits} = options
  const off = Object.entries(options).filter(
    ([name, value]) => value === false && !unrelated.has(name)
  )
  const forHtml = !options.safe && (options.format ?? formatOf(options.output)) === 'html'
  return {...Object.fromEntries(off.sort()), gfm, inline, limits, forHtml}
}

const unrelated = new Set(['allowRemote', 'cache', 'fragment', 'safe', 'strict'])
