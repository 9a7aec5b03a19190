import {foldKey} from '../keys.ts'
import type {Site} from '../source.ts'
import {textOf} from '../values.ts'
import type {Setting} from './custom.ts'
import {
  classDefaults,
  defaults,
  isSettingKey,
  type SettingKey,
  type SettingValue,
  type SettingValues,
  settingTypes
} from './schema.ts'
import type {SettingType} from './types.ts'

const ranks = {default: -1, manifest: 0, frontMatter: 1, options: 2} as const

/** Where a setting comes from. `default` is for a dialect that has other defaults than ours. */
export type Layer = keyof typeof ranks

interface Choice<Value> {
  value: Value
  /** As it was given, before its type read it. */
  typed?: unknown
  layer: Layer
  site: Site
}

type Lookup<Key extends SettingKey> = Key extends keyof typeof defaults
  ? SettingValue<Key>
  : SettingValue<Key> | undefined

/** A document's settings. A higher layer wins, and within one layer the later value. */
export class Settings {
  readonly #choices = new Map<string, Choice<unknown>>()
  /** The settings that extensions bring, by key. */
  readonly custom = new Map<string, Setting<unknown>>()
  readonly #attributes = new Map<string, Choice<string>>()

  get<Key extends SettingKey>(key: Key): Lookup<Key>
  get<Value>(setting: Setting<Value>): Value
  get(key: SettingKey | Setting<unknown>): unknown {
    if (typeof key !== 'string') return this.#choices.get(key.key)?.value ?? key.fallback
    const choice = this.#choices.get(key)
    if (choice && choice.layer !== 'default') return choice.value
    const chosenClass = this.#choices.get('style.class')
    const byClass =
      chosenClass && classDefaults[chosenClass.value as SettingValue<'style.class'>][key]
    // A class that the author chose wins over a dialect's defaults.
    const changed =
      chosenClass?.layer === 'default' ? (choice?.value ?? byClass) : (byClass ?? choice?.value)
    const fallbacks: SettingValues = defaults
    return changed ?? fallbacks[key]
  }

  /** Whether an author or a dialect has given a setting its value. */
  isGiven(key: SettingKey): boolean {
    return this.#choices.has(key)
  }

  /** A setting as it was given, where that says more than its value. */
  asTyped(key: SettingKey): unknown {
    return this.#choices.get(key)?.typed
  }

  /** Change a default, as a dialect may. Any manifest, front matter or option wins over it. */
  setDefault<Key extends SettingKey>(key: Key, value: SettingValue<Key>, site: Site): void {
    this.set(key, {value, layer: 'default', site})
  }

  /** Nothing for a key that is no setting. */
  typeOf(key: string): SettingType<unknown> | undefined {
    if (isSettingKey(key)) return settingTypes[key]
    return (this.custom.get(key) ?? this.custom.get(withWildcard(key)))?.type
  }

  /** The values of a setting such as `kinds.*.label`, by the name that stands for the `*`. */
  each<Value>(setting: Setting<Value>): Map<string, {value: Value; site: Site}> {
    const matches = [...this.#choices].filter(([key]) => withWildcard(key) === setting.key)
    return new Map(
      matches.map(([key, choice]) => [key.split('.')[1] ?? '', choice as Choice<Value>])
    )
  }

  /** Where a setting was made; nothing if it has its default. */
  siteOf(key: SettingKey): Site | undefined {
    const choice = this.#choices.get(key)
    return choice?.layer === 'default' ? undefined : choice?.site
  }

  /** A metadata key or custom attribute, as text. */
  attribute(name: string): string | undefined {
    const key = `metadata.${foldKey(name)}`
    const custom = this.#attributes.get(foldKey(name))
    if (!isSettingKey(key)) return custom?.value
    const standard = this.#choices.get(key)
    const customWins = custom && (!standard || ranks[custom.layer] > ranks[standard.layer])
    return customWins ? custom.value : textOf(this.get(key))
  }

  attributeNames(): string[] {
    return [...this.#attributes.keys()]
  }

  /** Every choice without its site, to tell whether two runs have the same settings. */
  summary(): unknown[] {
    return [...this.#choices, ...this.#attributes].map(([key, {value, layer}]) => [
      key,
      layer,
      value
    ])
  }

  set(key: string, choice: Choice<unknown>): void {
    keepHighest(this.#choices, key, choice)
  }

  setAttribute(name: string, choice: Choice<string>): void {
    keepHighest(this.#attributes, foldKey(name), choice)
  }
}

function withWildcard(key: string): string {
  return key.replace(/\.[^.]+\./, '.*.')
}

function keepHighest<Key, Value>(
  map: Map<Key, Choice<Value>>,
  key: Key,
  choice: Choice<Value>
): void {
  const present = map.get(key)
  if (!present || ranks[choice.layer] >= ranks[present.layer]) map.set(key, choice)
}
