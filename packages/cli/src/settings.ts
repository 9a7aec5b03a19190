import {UsageError} from './usage.ts'

type Table = Record<string, unknown>

/** The pairs of `--set` as tables: dots nest, and a later pair wins. */
export function settingsFrom(pairs: readonly string[]): Table {
  const settings: Table = {}
  for (const pair of pairs) {
    const equals = pair.indexOf('=')
    const keys = pair.slice(0, Math.max(equals, 0)).split('.')
    if (keys.includes('')) throw new UsageError(`\`--set\` needs KEY=VALUE, not \`${pair}\``)
    const last = keys.pop() ?? ''
    define(keys.reduce(tableAt, settings), last, readValue(pair.slice(equals + 1)))
  }
  return settings
}

function readValue(text: string): unknown {
  if (text === 'null') return null
  if (text === 'true' || text === 'false') return text === 'true'
  // Only what would be written back the same: `1.10` and `007` are text.
  const number = Number(text)
  return Number.isFinite(number) && String(number) === text ? number : text
}

function tableAt(parent: Table, key: string): Table {
  const present = Object.hasOwn(parent, key) ? parent[key] : undefined
  return typeof present === 'object' && present ? (present as Table) : define(parent, key, {})
}

/** Unlike an assignment, this treats `__proto__` as any other key. */
function define<Value>(table: Table, key: string, value: Value): Value {
  Object.defineProperty(table, key, {value, enumerable: true, writable: true, configurable: true})
  return value
}
