import {
  addProperties,
  type Document,
  defineState,
  type Extension,
  idsOf,
  originalSite,
  type Source
} from '@snekdown/core'
import {directiveLines} from '../shared/directives.ts'
import {endingOf} from '../shared/lines.ts'
import {type Edit, MappedText} from '../shared/mapped-text.ts'
import type {TableOfContents} from './options.ts'

const marker = ' !heading'

/** The anchor of each marked heading, by its file and line. */
const anchorsOf = defineState(() => new Map<Source, Map<number | undefined, string>>())

/** Take the markers off the headings, and put the list of them first. */
export function addContents(
  text: MappedText,
  {heading, lead}: TableOfContents,
  document: Document
): MappedText {
  const ending = endingOf(text.value)
  const anchors = anchorsOf(document)
  const edits: Edit[] = []
  let list = ''

  for (const {start, match} of directiveLines(text.value, /^(#+)[ \t](.+) !heading\b/)) {
    const [typed, hashes = '', title = ''] = match
    const end = start + typed.length
    const anchor = anchorFor(title)
    const bullet = lead === 'number' ? '1.' : '*'
    list += `${'  '.repeat(hashes.length - 1)}${bullet} [${title}](#${anchor})${ending}`
    edits.push({start: end - marker.length, end, text: ''})

    const {source, position} = text.siteAt(start)
    anchors.set(source, (anchors.get(source) ?? new Map()).set(position?.start.line, anchor))
  }

  const body = text.edit(edits)
  if (!heading || list === '') return body
  const gap = ending.repeat(2)
  const above = MappedText.of({path: document.entry.path, text: ''})
  return MappedText.join([above.writtenAt(0, heading + gap + list + gap), body])
}

function anchorFor(title: string): string {
  return title
    .replace(/[`.|]|[&,]\s/g, ' ')
    .trim()
    .replaceAll(' ', '-')
    .toLowerCase()
}

/** Gives each marked heading the id that its entry links to. */
export const markedHeadings: Extension = {
  name: 'marked-headings',
  transform: (document) => ({
    prepare: {
      heading(node, place) {
        const {source, position} = originalSite(place)
        const anchor = anchorsOf(document).get(source)?.get(position?.start.line)
        if (anchor) addProperties(node, {id: idsOf(document).unique(anchor)})
      }
    }
  })
}
