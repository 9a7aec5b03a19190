import type {Field} from './read.ts'

export const text: Field<string> = {
  expected: 'given a value, as in `key="text"`',
  read: (value) => (value === true ? undefined : value)
}

export const id: Field<string> = {
  expected: 'given a name, as in `id=intro`',
  read: (value) => (value === true || value.trim() === '' ? undefined : value)
}

export const flag: Field<boolean> = {
  expected: '`true` or `false`',
  read(value) {
    const word = String(value).toLowerCase()
    return word === 'true' || word === 'false' ? word === 'true' : undefined
  }
}

export function number(least: number, most: number): Field<number> {
  return {
    expected: `a number from ${least} to ${most}`,
    read(value) {
      const amount = value === true || value.trim() === '' ? Number.NaN : Number(value)
      return amount >= least && amount <= most ? amount : undefined
    }
  }
}

export function oneOf<const Name extends string>(...names: Name[]): Field<Name> {
  return {
    expected: `one of ${names.join(', ')}`,
    read: (value) => names.find((name) => name === String(value).toLowerCase())
  }
}

export function isCssLength(value: string): boolean {
  return /^(?:\d+(?:\.\d+)?|\.\d+)(?:%|px|r?em|ex|ch|pt|pc|cm|mm|in|vw|vh|vmin|vmax)$/i.test(value)
}

/** The keys that say where a figure or a table goes on pages. */
export const placement = {place: oneOf('here', 'top', 'bottom', 'page'), wide: flag}
