import type {Site} from './source.ts'

export type Table = Record<string, unknown>

/** Structured data that remembers where its keys stand. */
export interface DataFile {
  data: Table
  siteOf(keys: readonly string[]): Site
}

export function isTable(value: unknown): value is Table {
  return (
    typeof value === 'object' && value !== null && !Array.isArray(value) && !(value instanceof Date)
  )
}

/** A single value, or a list of them, as text. */
export function textOf(value: unknown): string | undefined {
  if (Array.isArray(value)) {
    const items = value.map((item) => (Array.isArray(item) ? undefined : textOf(item)))
    return items.includes(undefined) ? undefined : items.join(', ')
  }
  if (value instanceof Date) return value.toISOString().replace(/T00:00:00\.000Z$/, '')
  return isTable(value) || value === null || value === undefined ? undefined : String(value)
}

export function valueAt(data: unknown, path: readonly string[]): unknown {
  return path.reduce(
    (value, key) => (isTable(value) && Object.hasOwn(value, key) ? value[key] : undefined),
    data
  )
}
