import {textOf} from '../values.ts'
import {readAuthors} from './read-authors.ts'

/** A type of setting. `read` gives nothing for a value that is not of it. */
export interface SettingType<Value> {
  expected: string
  read(value: unknown): Value | undefined
}

export const text: SettingType<string> = {
  expected: 'text in quotes',
  read: (value) => (typeof value === 'string' ? value : undefined)
}

/** Text that is as natural to write as a list, a date or a year. */
export const looseText: SettingType<string> = {expected: 'text in quotes', read: textOf}

export const names: SettingType<string> = {
  expected: 'text in quotes, or a list of it or of tables with a `name`',
  read: (value) =>
    readAuthors(value)
      ?.map(({name}) => name)
      .join(', ')
}

export const color: SettingType<string> = {
  expected: 'a colour\'s name or its hex digits, such as "black" or "#7a0019"',
  read: (value) =>
    typeof value === 'string' && /^(?:[a-z]+|#[\da-f]{3}|#[\da-f]{6})$/i.test(value)
      ? value
      : undefined
}

export const flag: SettingType<boolean> = {
  expected: '`true` or `false`',
  read: (value) => (typeof value === 'boolean' ? value : undefined)
}

export const texts: SettingType<string[]> = {
  expected: 'a list of text in quotes',
  read(value) {
    if (typeof value === 'string') return [value]
    return Array.isArray(value) && value.every((item) => typeof item === 'string')
      ? value
      : undefined
  }
}

export function between(least: number, most: number): SettingType<number> {
  return {
    expected: `a number from ${least} to ${most}`,
    read: (value) =>
      typeof value === 'number' && value >= least && value <= most ? value : undefined
  }
}

export function wholeBetween(least: number, most: number): SettingType<number> {
  return {
    expected: `a whole number from ${least} to ${most}`,
    read: (value) => (Number.isInteger(value) ? between(least, most).read(value) : undefined)
  }
}

/** One of some names, in any letter case. `aliases` are in lower case. */
export function oneOf<const Name extends string>(
  choices: readonly Name[],
  aliases: Record<string, NoInfer<Name>> = {}
): SettingType<Name> {
  const known = new Map(Object.entries(aliases))
  for (const choice of choices) known.set(choice.toLowerCase(), choice)
  return {
    expected: `one of ${choices.join(', ')}`,
    read: (value) => (typeof value === 'string' ? known.get(value.toLowerCase()) : undefined)
  }
}
