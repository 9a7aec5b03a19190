import {
  didYouMean,
  isTable,
  nearest,
  type Run,
  type SettingType,
  type Site,
  type Table
} from '@snekdown/core'
import {rules} from './rules.ts'

export type Kinds<Options> = {
  [Key in keyof Options]-?: SettingType<Exclude<Options[Key], undefined>>
}

/** `--set` and YAML read `7` and `true` as what they look like, though text was meant. */
export const text: SettingType<string> = {
  expected: 'text',
  read: (value) =>
    ['string', 'number', 'boolean'].includes(typeof value) ? String(value) : undefined
}

/** On the command line, a list is written with commas or as JSON. */
export const texts: SettingType<string[]> = {
  expected: 'a list of texts',
  read(value) {
    const typed = text.read(value)
    const items = typed === undefined ? value : (jsonList(typed) ?? typed.split(','))
    if (!Array.isArray(items)) return undefined
    const read = items.map(text.read)
    return read.every((item) => item !== undefined) ? read : undefined
  }
}

export function jsonList(typed: string): unknown[] | undefined {
  try {
    const value: unknown = JSON.parse(typed)
    return Array.isArray(value) ? value : undefined
  } catch {
    return undefined
  }
}

/** What a dialect was given. */
export interface Given {
  /** Its value in the `dialects` option. */
  own: Table
  /** The `settings` option (`--set`), which wins. It also holds keys that are meant for others. */
  settings: Table
}

/** The options that have a known name and the right type. The others are reported; `null` is unset. */
export function readOptions<Options extends object>(
  run: Run,
  {own, settings}: Given,
  kinds: Kinds<Options>,
  site: Site = {source: run.entry}
): Partial<Options> {
  const known = new Map<string, SettingType<unknown>>(Object.entries(kinds))
  const options: Table = {}

  for (const table of [own, settings]) {
    for (const [key, typed] of Object.entries(table)) {
      const kind = known.get(key)
      const value = kind?.read(typed)
      if (value !== undefined) {
        const earlier = options[key]
        options[key] = isTable(earlier) && isTable(value) ? {...earlier, ...value} : value
      } else if (kind && typed !== undefined && typed !== null) {
        const reason = `The option \`${key}\` must be ${kind.expected}`
        run.report(rules['dialect-option-invalid'], reason, site)
      } else if (!kind && (table === own || isTypo(key, known.keys()))) {
        const reason = `Unknown option \`${key}\`${didYouMean(key, known.keys())}`
        run.report(rules['dialect-option-unknown'], reason, site)
      }
    }
  }
  return options as Partial<Options>
}

/** Short names are too often near each other by chance, as `style` and `type` are. */
function isTypo(key: string, known: Iterable<string>): boolean {
  return key.length > 5 && nearest(key, known) !== undefined
}
