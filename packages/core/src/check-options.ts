import {didYouMean} from './messages/suggest.ts'
import {defaultLimits, type RunOptions} from './options.ts'
import {flag, type SettingType, text} from './settings/types.ts'
import {isTable} from './values.ts'

type Shape = Readonly<Record<string, OptionType>>

/** An option that has `fields` may be an object of those, besides what it reads itself. */
export interface OptionType extends SettingType<unknown> {
  fields?: Shape
}

/** A type for each option, so that none can be forgotten. */
export type OptionShape<Options> = {readonly [Name in keyof Options]-?: OptionType}

export function optionType(expected: string, test: (value: unknown) => boolean): OptionType {
  return {expected, read: (value) => (test(value) ? value : undefined)}
}

export const table = optionType('an object', isTable)

/** `true`, `false`, or an extension's own options. */
export function switchOf(fields: Shape = {}): OptionType {
  return {...flag, expected: '`true`, `false` or an object', fields}
}

const bound = optionType('a number', (value) => typeof value === 'number' && value >= 0)

export const runOptions: OptionShape<RunOptions> = {
  root: text,
  files: table,
  fileSystem: optionType('an object', (value) => typeof value === 'object'),
  settings: table,
  allowRemote: flag,
  fetch: optionType('a function', (value) => typeof value === 'function'),
  execute: flag,
  programs: flag,
  safe: flag,
  limits: {
    ...table,
    fields: Object.fromEntries(Object.keys(defaultLimits).map((name) => [name, bound]))
  },
  components: optionType(
    'an object of names',
    (value) =>
      isTable(value) && Object.values(value).every((name) => !name || typeof name === 'string')
  ),
  log: flag,
  syntaxOnly: flag
}

/** Throw a `TypeError` at the first option that is unknown or has a wrong value. */
export function checkOptions(options: object, shape: Shape, parent = ''): void {
  for (const [name, value] of Object.entries(options)) {
    if (value === undefined || value === null) continue
    const type = Object.hasOwn(shape, name) ? shape[name] : undefined
    if (!type)
      throw new TypeError(`Unknown option \`${parent}${name}\`${hintFor(name, shape, parent)}`)
    if (type.fields && isTable(value)) checkOptions(value, type.fields, `${parent}${name}.`)
    else checkValue(value, type, parent + name)
  }
}

function checkValue(value: unknown, {read, expected}: OptionType, name: string): void {
  const meant = read(value)
  if (meant === value) return
  const choices = expected.startsWith('one of ') ? expected.slice('one of '.length).split(', ') : []
  const hint = didYouMean(String(meant ?? value), choices)
  throw new TypeError(`The option \`${name}\` must be ${expected.replace(' in quotes', '')}${hint}`)
}

function hintFor(name: string, shape: Shape, parent: string): string {
  const owner = Object.keys(shape).find((key) => Object.hasOwn(shape[key]?.fields ?? {}, name))
  if (owner) return `. Did you mean \`${owner}: {${name}: …}\`?`
  const names = Object.keys(shape)
  return didYouMean(name, names) || (parent && names.length > 0 ? `. Use ${names.join(', ')}` : '')
}
