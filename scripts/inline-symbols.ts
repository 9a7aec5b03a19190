// As micromark's own builds do, write `codes.dash` as `45`. A bundler would keep the whole tables.
import * as symbols from 'micromark-util-symbol'
import type {Rolldown} from 'tsdown'

const imported = /^import \{[^}]*\} from ['"]micromark-util-symbol['"];?$/m

/** For `define`, which replaces only names that nothing declares. */
export const symbolValues = Object.fromEntries(
  Object.entries(symbols).flatMap(([table, entries]) =>
    Object.entries(entries).map(([name, value]) => [`${table}.${name}`, JSON.stringify(value)])
  )
)

export const withoutSymbolImports: Rolldown.Plugin = {
  name: 'without-symbol-imports',
  transform: {filter: {code: imported}, handler: (code) => code.replace(imported, '')}
}
