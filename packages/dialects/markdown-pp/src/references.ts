import type {Context, MappedText} from '@snekdown/dialect-shared'
import {directiveLines, endingOf, linesOutsideCode} from '@snekdown/dialect-shared'

const definition = /^\[([^^\]][^\]]*)\]:[ \t]+\S+(?:[ \t]+["'(](.*)["')])?[ \t]*$/

/** Follow `!REF`: list the link definitions. */
export function expandReferences(text: MappedText, {includes}: Context): MappedText {
  const markers = [...directiveLines(text.value, /^!REF[ \t]*$/)]
  if (markers.length === 0) return text

  const ending = endingOf(text.value)
  const list = linesOutsideCode(text.value, definition)
    .map(({match: [, name, title]}) => `*\t[${title || name}][${name}]${ending}`)
    .join('')

  for (const {start} of markers) includes.spend(list.length, text.siteAt(start))
  return text.edit(markers.map(({start, next}) => ({start, end: next, text: list})))
}
