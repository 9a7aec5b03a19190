import {earlySettings} from '@snekdown/core'
import {VFile} from 'vfile'
import type {CompileOptions} from './options.ts'

/** Options for the syntax that the entry's settings switch on, which must be known before parsing. */
export function withSwitches(options: CompileOptions): CompileOptions {
  const {cwd = process.cwd(), input, value, math, bibliography, inline} = options
  const file = new VFile({
    cwd,
    ...(input !== undefined && {path: input}),
    ...(value !== undefined && {value})
  })
  const settings = earlySettings(file, options)
  const switched = {...options}
  if (math !== false && settings.get('math.dollars'))
    switched.math = {dollars: true, ...Object(math)}
  if (bibliography !== false && settings.get('features.at_citations')) {
    switched.bibliography = {atSign: true, ...Object(bibliography)}
  }
  if (inline !== false && settings.get('style.class'))
    switched.inline = {subscript: true, ...Object(inline)}
  return switched
}
