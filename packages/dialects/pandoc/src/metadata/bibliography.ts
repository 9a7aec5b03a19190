import {listUncited} from '@snekdown/bibliography/toolkit'
import {type Run, walk} from '@snekdown/core'
import {text} from '@snekdown/model'
import type {RootContent} from 'mdast'
import {slugOf} from '../read/headings.ts'
import {prefixOf} from '../read/labels.ts'
import {metadataOf} from './store.ts'

const unseen = new Set(['definition', 'footnoteDefinition', 'html', 'snekRaw'])

/** The list of works stands once: at the last place that is given for it, or else at the end. */
export function placeBibliography(run: Run): void {
  const store = metadataOf(run)
  const places: RootContent[] = []
  let isNeeded = store.everywhere('nocite').length > 0
  walk(run, [
    {
      snekBibliographyPlace(node, {source}) {
        if (store.isOnFor(source, 'suppress-bibliography')) return []
        places.push(node)
        return undefined
      },
      snekCitationGroup() {
        isNeeded = true
      }
    }
  ])
  const title = store.text('reference-section-title')
  const isSuppressed = store.isOn('suppress-bibliography')
  const kept = places.at(-1)
  if (places.length > 1) {
    walk(run, [{snekBibliographyPlace: (node) => (node === kept ? undefined : [])}])
  }
  if (kept || isSuppressed) return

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
  for (const {value, site} of metadataOf(run).everywhere('nocite')) {
    const keys = Array.from(String(value).matchAll(/@([^\s,;\]]+)/g), ([, key = '']) => key)
    listUncited(run, keys.includes('*') ? 'all' : keys, site)
  }
}
