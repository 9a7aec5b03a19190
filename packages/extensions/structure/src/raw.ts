import type {SnekRaw} from '@snekdown/model'
import type {Code, Html} from 'mdast'

/** The source text in a fence that is marked for one format, as with `{=typst}`. */
export function rawOf({lang, meta, value, position}: Code): Html | SnekRaw | undefined {
  const format = meta ? undefined : /^\{=(\w+)\}$/.exec(lang ?? '')?.[1]
  if (format === undefined) return undefined
  if (format === 'html') return {type: 'html', value, position}
  return {type: 'snekRaw', format: format === 'tex' ? 'latex' : format, value, position}
}
