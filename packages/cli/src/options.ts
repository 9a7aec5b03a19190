import type {BuildOptions} from '@snekdown/build'
import {didYouMean, formatNames, loadDialectNames} from '@snekdown/build/toolkit'
import type {Flags} from './arguments.ts'
import {settingsFrom} from './settings.ts'
import {type FlagName, UsageError} from './usage.ts'

/** The options that render, watch and check share. */
export async function buildOptions(flags: Flags): Promise<BuildOptions> {
  const format = lastOf(flags, 'format')
  const pairs = flags.get('set')
  const dialects = flags.get('dialect')
  const plugins = flags.get('plugin')
  if (flags.has('execute') && flags.has('safe'))
    throw new UsageError('`--safe` runs no code. Leave out `--execute`')
  return {
    ...(plugins && (await (await import('./plugins.ts')).loadPlugins(plugins))),
    format: format === undefined ? undefined : oneOf('format', format, formatNames),
    fragment: flags.has('fragment'),
    only: lastOf(flags, 'only'),
    root: lastOf(flags, 'root'),
    settings: pairs && settingsFrom(pairs),
    dialects: dialects && (await knownDialects(dialects)),
    strict: flags.has('strict'),
    safe: flags.has('safe'),
    execute: flags.has('execute'),
    allowRemote: flags.has('allow-remote'),
    cache: !flags.has('no-cache'),
    jobs: wholeNumber(flags, 'jobs', 1, 1024),
    depfile: lastOf(flags, 'depfile')
  }
}

async function knownDialects(typed: string[]): Promise<BuildOptions['dialects']> {
  const names = await loadDialectNames()
  return typed.map((name) => oneOf('dialect', name, names))
}

export function lastOf(flags: Flags, name: FlagName): string | undefined {
  return flags.get(name)?.at(-1)
}

export function wholeNumber(
  flags: Flags,
  name: FlagName,
  least: number,
  most: number
): number | undefined {
  const text = lastOf(flags, name)
  if (!text) return undefined
  const number = /^\d+$/.test(text) ? Number(text) : Number.NaN
  if (number >= least && number <= most) return number
  throw new UsageError(
    `\`--${name}\` needs a whole number from ${least} to ${most}, not \`${text}\``
  )
}

export function oneOf<Name extends string>(
  kind: string,
  typed: string,
  names: readonly Name[]
): Name {
  const name = names.find((known) => known === typed.toLowerCase())
  if (name) return name
  const hint = didYouMean(typed, names) || `. Use one of ${names.join(', ')}`
  throw new UsageError(`Unknown ${kind} \`${typed}\`${hint}`)
}
