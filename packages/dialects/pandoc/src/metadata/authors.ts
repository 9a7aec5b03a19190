import {isTable, type Table, textOf} from '@snekdown/core'
import type {MetadataStore} from './store.ts'

/** Quarto also writes a name as a table, such as `{given: Ada, family: Lovelace}`. */
export function authorFrom(
  value: unknown,
  store: MetadataStore
): {name: string; affiliation: string[]} {
  // The lines under a name say where its bearer works.
  const [first, ...lines] =
    typeof value === 'string' ? value.split(/\\\\?\s*\n|\\\\|\\newline\b/) : [value]
  const table = isTable(value) ? value : {name: first, affiliation: lines}
  const {name} = table
  const parts = isTable(name) ? [name.literal ?? name.given, name.family] : [name]
  const affiliation = [table.affiliation ?? table.affiliations ?? table.institute ?? []]
    .flat()
    .flatMap((one) => affiliationFrom(one, store) ?? [])
  const author = {...table, affiliation}
  return {...author, name: parts.flatMap((part) => textOf(part) ?? []).join(' ')}
}

/** Its text, or a `ref` or a key that leads to one with that `id`. */
function affiliationFrom(value: unknown, store: MetadataStore): string | undefined {
  const id = textOf(isTable(value) ? value.ref : value)
  const known = id === undefined ? undefined : sharedIn(store).find((one) => textOf(one.id) === id)
  const table = known ?? (isTable(value) ? value : {name: value})
  const parts = [table.department, table.name, table.city, table.country]
  return parts.flatMap((part) => textOf(part) ?? []).join(', ') || undefined
}

function sharedIn(store: MetadataStore): Table[] {
  const valuesOf = (...keys: string[]): Table[] =>
    keys.flatMap((key) => store.items(key).map(({value}) => value)).filter(isTable)
  const own = valuesOf('author', 'authors').flatMap((one) => one.affiliations ?? one.affiliation)
  return [...valuesOf('affiliations', 'affiliation', 'institute'), ...own.filter(isTable)].map(
    (one) => {
      // `institute` lists them as `- key: name`.
      const [[id, name] = [], more] = Object.entries(one)
      return more || id === 'name' || id === 'ref' ? one : {id, ...(isTable(name) ? name : {name})}
    }
  )
}
