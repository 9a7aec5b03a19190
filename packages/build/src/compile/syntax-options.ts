import type {Options} from '@snekdown/remark'

/** The options that can change how text is parsed, as data that can key a cache or be posted. */
export function syntaxOptions(options: Options): Options {
  const {gfm, inline, limits, dialects} = options
  const off = Object.entries(options).filter(
    ([name, value]) => value === false && !unrelated.has(name)
  )
  return {...Object.fromEntries(off.sort()), gfm, inline, limits, dialects}
}

const unrelated = new Set(['allowRemote', 'cache', 'fragment', 'safe', 'strict'])
