import {foldKey} from '../keys.ts'
import type {Site} from '../source.ts'
import {textOf} from '../toml.ts'
import {defaults, isSettingKey, type SettingKey, type SettingValue} from './schema.ts'

const ranks = {manifest: 0, frontMatter: 1, options: 2} as const

/** Where a setting comes from. */
export type Layer = keyof typeof ranks

interface Entry<Value> {
  value: Value
  layer: Layer
  site: Site
}

type Lookup<Key extends SettingKey> = Key extends keyof typeof defaults
  ? SettingValue<Key>
  : SettingValue<Key> | undefined

/** A document's settings. A higher layer wins, and within one layer the later value. */
export class Settings {
  readonly #entries = new Map<SettingKey, Entry<unknown>>()
  readonly #attributes = new Map<string, Entry<string>>()

  get<Key extends SettingKey>(key: Key): Lookup<Key> {
    const fallbacks: Partial<Record<SettingKey, unknown>> = defaults
    return (this.#entries.get(key)?.value ?? fallbacks[key]) as Lookup<Key>
  }

  /** Where a setting was made; nothing if it has its default. */
  siteOf(key: SettingKey): Site | undefined {
    return this.#entries.get(key)?.site
  }

  /** A metadata key or custom attribute, as text. */
  attribute(name: string): string | undefined {
    const key = `metadata.${foldKey(name)}`
    const custom = this.#attributes.get(foldKey(name))
    if (!isSettingKey(key)) return custom?.value
    const standard = this.#entries.get(key)
    const customWins = custom && (!standard || ranks[custom.layer] > ranks[standard.layer])
    return customWins ? custom.value : textOf(this.get(key))
  }

  attributeNames(): string[] {
    return [...this.#attributes.keys()]
  }

  set(key: SettingKey, entry: Entry<unknown>): void {
    keepHighest(this.#entries, key, entry)
  }

  setAttribute(name: string, entry: Entry<string>): void {
    keepHighest(this.#attributes, foldKey(name), entry)
  }
}

function keepHighest<Key, Value>(map: Map<Key, Entry<Value>>, key: Key, entry: Entry<Value>): void {
  const present = map.get(key)
  if (!present || ranks[entry.layer] >= ranks[present.layer]) map.set(key, entry)
}
