// An engine serves many pages, and a work that several of them cite is rendered for the first.
import {Recent} from '../recent.ts'
import type {Engine, XmlNode} from './packages.ts'

type Item = Record<string, unknown>

/** Make an engine remember the citations and entries that no other work has a part in. */
export function rememberRenderings(engine: Engine, style: XmlNode): void {
  // In such a style, every work depends on those before it.
  if (/citation-number|subsequent-author-substitute/.test(JSON.stringify(style))) return
  const known = new Recent<string>(10_000)
  const cite = engine.makeCitationCluster.bind(engine)
  const list = engine.makeBibliography.bind(engine)
  let indexed: Engine['registry'] | undefined
  let owners = new Map<string, number>()

  engine.makeCitationCluster = (cites) => {
    const [{id, ...options}, more] = cites as [{id: string}, object?]
    const work = !more && !sharesName(id) && keyOf(id)
    return work ? known.get(work + JSON.stringify(options), () => cite(cites)) : cite(cites)
  }

  engine.makeBibliography = () => {
    const ids = engine.registry.getSortedIds()
    const keys = new Map(ids.map((id) => [id, keyOf(id)]))
    const entries = new Map(ids.map((id) => [id, known.take(keys.get(id) ?? '')]))
    const exclude = ids.flatMap((value) => (entries.get(value) ? {field: 'id', value} : []))
    const fresh = list(exclude.length > 0 ? {exclude} : undefined)
    if (!fresh) return false
    for (const [index, html] of fresh[1].entries()) {
      const id = idMark.exec(html)?.[1] ?? fresh[0].entry_ids[index]?.[0] ?? ''
      entries.set(id, html.replace(idMark, ''))
    }
    const listed = [...entries].flatMap(([id, html]) => (html ? {id, html} : []))
    for (const {id, html} of listed) {
      const key = keys.get(id)
      if (key) known.put(key, html)
    }
    return [{entry_ids: listed.map(({id}) => [id])}, listed.map(({html}) => html)]
  }

  /** Nothing for a work that has to be told apart from another. */
  function keyOf(wanted: string): string | undefined {
    const {registry, ambigcites} = engine.registry
    if (ambigcites[registry[wanted]?.ambig ?? '']?.length !== 1) return undefined
    const {id, system_id, ...item} = engine.sys.retrieveItem(wanted) as Item
    return JSON.stringify(item)
  }

  /** A style may add initials to a family name that two works have. */
  function sharesName(id: string): boolean {
    if (indexed !== engine.registry) {
      indexed = engine.registry
      owners = new Map()
      for (const name of Object.keys(indexed.registry).flatMap(namesOf)) {
        owners.set(name, (owners.get(name) ?? 0) + 1)
      }
    }
    return namesOf(id).some((name) => owners.get(name) !== 1)
  }

  /** The last word of each, since citeproc takes particles off. */
  function namesOf(id: string): string[] {
    const names = Object.values(engine.sys.retrieveItem(id)).filter(Array.isArray).flat()
    return [
      ...new Set(
        names.map(
          (name) =>
            String(name?.family)
              .split(/[\s'’-]/)
              .at(-1) ?? ''
        )
      )
    ]
  }
}

/** How an entry of the list names its work. */
export const idMark = /<div data-id="(\w+)"><\/div>/
