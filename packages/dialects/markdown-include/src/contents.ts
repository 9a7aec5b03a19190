import {
  addProperties,
  defineState,
  type Extension,
  idsOf,
  originalSite,
  type Run,
  type Source
} from '@snekdown/core'
import {directiveLines, type Edit, endingOf, MappedText} from '@snekdown/dialect-shared'
import type {TableOfContents} from './options.ts'

const marker = ' !heading'

/** The anchor of each marked heading, by its file and line. */
const anchorsOf = defineState(() => new Map<Source, Map<number | undefined, string>>())

/** Take the markers off the headings, and put the list of them first. */
export function addContents(
  text: MappedText,
  {heading, lead}: TableOfContents,
  run: Run
): MappedText {
  const ending = endingOf(text.value)
  const anchors = anchorsOf(run)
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
  const above = MappedText.of({path: run.entry.path, text: ''})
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
  transform: (run) => ({
    prepare: {
      heading(node, place) {
        const {source, position} = originalSite(place)
        const anchor = anchorsOf(run).get(source)?.get(position?.start.line)
        if (anchor) addProperties(node, {id: idsOf(run).unique(anchor)})
      }
    }
  })
}
