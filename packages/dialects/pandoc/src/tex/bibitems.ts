// A list of works that is typed by hand: `thebibliography` with its `\bibitem`s.
import {
  formatLocators,
  type SnekCitationGroup,
  type SnekCitationItem,
  wordsFor
} from '@snekdown/bibliography/toolkit'
import {defineState, idsOf, labelFor, localeOf, type Run, walk} from '@snekdown/core'
import {plainText, type SnekDescriptionList, text} from '@snekdown/model'
import type {PhrasingContent, RootContent} from 'mdast'
import {notesOf} from '../read/notes.ts'
import {takesTex} from '../read/target.ts'
import {type Call, callsIn, type Piece, piecesOf} from './call.ts'
import {type FloatContext, isCall} from './content.ts'
import {listHeading} from './list-heading.ts'

/** By key. What is passed on to LaTeX has no id and no label of ours. */
const itemsOf = defineState(() => new Map<string, {id: string; label: string} | undefined>())

/** For TeX that is passed on to LaTeX. */
export function noteItems(run: Run, tex: string): void {
  if (!tex.includes('\\bibitem')) return
  for (const {groups} of callsIn(tex, /\\bibitem\b/g)) itemsOf(run).set(groups[0] ?? '', undefined)
}

/** Returns nothing for any other call. */
export function readItems({name, body}: Call, context: FloatContext): RootContent[] | undefined {
  if (name !== 'thebibliography' || body === undefined) return undefined
  const {run, place, read, blocksOf} = context
  const items: {call: Call; pieces: Piece[]}[] = []
  for (const piece of piecesOf(body.replace(/\\newblock\b/g, ' '))) {
    if (isCall(piece, /^bibitem$/)) items.push({call: piece, pieces: []})
    else items.at(-1)?.pieces.push(piece)
  }

  let count = 0
  const children = items.flatMap(({call, pieces}): SnekDescriptionList['children'] => {
    const [key = ''] = call.groups
    const [own] = call.options
    // natbib's form is `Knuth et al.(1984)Knuth, Lamport and Mittelbach`.
    const label = own ? plainText(read(own)).replace(/\s*\((.*?)\).*/s, ', $1') : String(++count)
    const id = idsOf(run).claim(`ref-${key}`, place)
    itemsOf(run).set(key, {id, label})
    return [
      {type: 'snekDescriptionTerm', children: [{type: 'snekTarget', id}, text(`[${label}]`)]},
      {type: 'snekDescription', children: blocksOf(pieces)}
    ]
  })
  return [
    ...listHeading([text(labelFor(run, 'references'))], place),
    {type: 'snekDescriptionList', spread: false, children, position: place.position}
  ]
}

/** Call this once all TeX is read, since the list stands after what cites it. */
export function linkItems(run: Run): void {
  const known = itemsOf(run)
  if (known.size === 0) return
  const visitors = [{snekCitationGroup: linked}]
  walk(run, visitors)
  for (const note of notesOf(run)) walk(run, visitors, [note, run.origins.get(note) ?? run.entry])

  function linked(group: SnekCitationGroup): PhrasingContent[] | undefined {
    const items = group.children.filter(
      (node): node is SnekCitationItem => node.type === 'snekCitationItem' && known.has(node.key)
    )
    if (items.length === 0) return undefined
    const others = group.children.filter((node) => !items.some((item) => item === node))
    const rest = others.length > 0 ? [text(' '), {...group, children: others}] : []
    if (takesTex(run)) return [...asTex(items), ...rest]
    const parts = items.flatMap((item, index): PhrasingContent[] => {
      const {id = '', label = ''} = known.get(item.key) ?? {}
      const {value, position} = group
      return [
        text(index > 0 ? ', ' : '['),
        ...before(item),
        {type: 'snekReference', key: id, value, children: [text(label)], position},
        ...after(item)
      ]
    })
    return [...parts, text(']'), ...rest]
  }

  /** Without natbib, `\cite` takes one note, which comes last. */
  function asTex(items: SnekCitationItem[]): PhrasingContent[] {
    const raw = (value: string): PhrasingContent => ({type: 'snekRaw', format: 'latex', value})
    const note = items.flatMap((item) => after(item)).slice(1)
    const keys = `{${items.map(({key}) => key).join(',')}}`
    const call =
      note.length > 0 ? [raw('\\cite[{'), ...note, raw(`}]${keys}`)] : [raw(`\\cite${keys}`)]
    return [...items.flatMap(before), ...call]
  }

  function after(item: SnekCitationItem): PhrasingContent[] {
    const suffix = affixOf(item, 'suffix')
    const place = formatLocators(item.locators ?? [], wordsFor(localeOf(run)))
    const [first] = suffix
    if (!place && first?.type === 'text') first.value = first.value.replace(/^,? */, '')
    return place || first ? [text(', '), text(place), ...suffix] : []
  }
}

function before(item: SnekCitationItem): PhrasingContent[] {
  const prefix = affixOf(item, 'prefix')
  return prefix.length > 0 ? [...prefix, text(' ')] : []
}

const affixOf = ({children}: SnekCitationItem, side: string): PhrasingContent[] =>
  children.flatMap((node) =>
    node.type === 'snekCitationAffix' && node.side === side ? node.children : []
  )
