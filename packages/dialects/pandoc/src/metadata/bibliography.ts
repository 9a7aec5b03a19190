import {headsList, listUncited, type SnekBibliographyPlace} from '@snekdown/bibliography/toolkit'
import {type Run, walk} from '@snekdown/core'
import {text} from '@snekdown/model'
import {slugOf} from '../read/headings.ts'
import {prefixOf} from '../read/labels.ts'
import {uncitedOf} from '../tex/citations.ts'
import {endOfBody} from './front.ts'
import {metadataOf} from './store.ts'

const unseen = new Set(['definition', 'footnoteDefinition', 'html', 'snekRaw'])

/**
 * The list of works stands at the last place that is given for it, or else at the end. If several
 * chapters have a place, each lists its own works. The last lists all if its chapter cites nothing,
 * or if another chapter has no list.
 */
export function placeBibliography(run: Run): void {
  const store = metadataOf(run)
  const byChapter = new Map<number, SnekBibliographyPlace>()
  const citing = new Set<number>()
  let chapter = 0
  let count = 0
  let isNeeded = store.everywhere('nocite').length > 0 || uncitedOf(run).length > 0
  walk(run, [
    {
      heading({depth}, place) {
        if (depth === 1 && (byChapter.has(chapter) || !headsList(place))) chapter++
      },
      snekBibliographyPlace(node, {source}) {
        if (store.isOnFor(source, 'suppress-bibliography')) return []
        byChapter.set(chapter, node)
        count++
        return undefined
      },
      snekCitationGroup(_, {ancestors}) {
        isNeeded = true
        if (!ancestors.some(({type}) => type === 'footnoteDefinition')) citing.add(chapter)
      },
      footnoteReference: () => void citing.add(chapter)
    }
  ])
  const title = store.text('reference-section-title', 'biblio-title')
  const isSuppressed = store.isOn('suppress-bibliography')
  const kept = new Set(byChapter.values())
  if (count > kept.size) {
    walk(run, [{snekBibliographyPlace: (node) => (kept.has(node) ? undefined : [])}])
  }
  const lastPlace = [...kept].at(-1)
  const allHaveLists = [...citing].every((index) => byChapter.has(index))
  for (const [index, place] of kept.size > 1 ? byChapter : []) {
    if (place !== lastPlace || (allHaveLists && citing.has(index))) place.scope = 'chapter'
  }
  const {children} = run.tree
  const end = children.indexOf(endOfBody(run))
  const [, ...after] = end < 0 ? [] : children.splice(end)
  if (!lastPlace && !isSuppressed) addList(run, isNeeded, title)
  for (const node of after) children.push(node)
}

function addList(run: Run, isNeeded: boolean, title: string | undefined): void {
  const {children} = run.tree
  const last = children.findLast(({type}) => !unseen.has(type))
  // As in Pandoc, a heading at the very end is that of the list, unless it is made to be referred to.
  if (isNeeded && last?.type === 'heading' && prefixOf(last.id) !== 'sec') last.unnumbered = true
  else if (isNeeded && title) {
    const data = {snekSlug: slugOf(title)}
    children.push({type: 'heading', depth: 1, unnumbered: true, data, children: [text(title)]})
  }
  children.push({type: 'snekBibliographyPlace', fallback: true})
}

/** `nocite: "@a, @b"`, or `@*` for all works. */
export function listNocite(run: Run): void {
  const inMetadata = metadataOf(run)
    .everywhere('nocite')
    .map(({value, site}) => ({
      keys: Array.from(String(value).matchAll(/@([^\s,;\]]+)/g), ([, key = '']) => key),
      site
    }))
  for (const {keys, site} of [...inMetadata, ...uncitedOf(run)])
    listUncited(run, keys.includes('*') ? 'all' : keys, site)
}
