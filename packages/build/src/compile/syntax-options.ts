import type {Options} from '@snekdown/remark'

/** The options that can change how text is parsed, as data that can key a cache. */
export function syntaxOptions(options: Options): Options {
  const {gfm, inline, limits, dialects} = options
  const off = Object.entries(options).filter(
    ([name, value]) => value === false && !unrelated.has(name)
  )
  const math = {dollars: Object(options.math).dollars}
  const bibliography = {atSign: Object(options.bibliography).atSign}
  return {math, bibliography, ...Object.fromEntries(off.sort()), gfm, inline, limits, dialects}
}

const unrelated = new Set(['allowRemote', 'cache', 'fragment', 'safe', 'strict'])
