import type {Context} from '../dialect.ts'
import {directiveLines} from '../shared/directives.ts'
import {endingOf} from '../shared/lines.ts'
import type {MappedText} from '../shared/mapped-text.ts'

const definition = /^\[([^^\]][^\]]*)\]:[ \t]+\S+(?:[ \t]+["'(](.*)["')])?[ \t]*$/

/** Follow `!REF`: list the link definitions. */
export function expandReferences(text: MappedText, {includes}: Context): MappedText {
  const markers = [...directiveLines(text.value, /^!REF[ \t]*$/)]
  if (markers.length === 0) return text

  const ending = endingOf(text.value)
  const list = Array.from(
    directiveLines(text.value, definition),
    ({match: [, name, title]}) => `*\t[${title || name}][${name}]${ending}`
  ).join('')

  for (const {start} of markers) includes.spend(list.length, text.siteAt(start))
  return text.edit(markers.map(({start, next}) => ({start, end: next, text: list})))
}
