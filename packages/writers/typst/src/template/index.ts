import {blocks} from './blocks.ts'
import {lists} from './lists.ts'
import {pages} from './pages.ts'
import {shared} from './shared.ts'
import {tables} from './tables.ts'

/** The look of a typeset document. It is the head of each source, and a start for users' own. */
export const template = [shared, blocks, tables, lists, pages]
  .map((part) => part.trim())
  .join('\n\n')

/** A definition with its comment, up to the next. */
const definition = /(?:^\/\/.*\n)*^#let ([\w-]+).*\n?(?:(?!#let |\/\/).+\n?|\n)*/gm

/** What a user's template may define, to take the place of ours. */
export const templateNames = Array.from(template.matchAll(definition), ([, name = '']) => name)

export function templateWithout(names: readonly string[]): string {
  return template.replace(definition, (whole, name) => (names.includes(name) ? '' : whole))
}
