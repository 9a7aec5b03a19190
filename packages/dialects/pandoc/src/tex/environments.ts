// LaTeX's environments and commands that hold blocks of text.

import {idsOf} from '@snekdown/core'
import {includePages, pageRanges} from '@snekdown/imports/toolkit'
import type {SnekCaption, SnekDescriptionList} from '@snekdown/model'
import type {BlockContent, List} from 'mdast'
import {statementKinds} from '../read/labels.ts'
import {formula} from '../syntax/text/math.ts'
import {type Call, type Piece, piecesOf, valueIn} from './call.ts'
import {type FloatContext, isCall} from './content.ts'
import {readListing} from './listings.ts'
import {parallelColumns} from './parallel.ts'
import {pseudocode} from './pseudocode.ts'
import {inStyle, styleOf} from './styles.ts'
import {theoremsOf} from './theorems.ts'
import {titlePage} from './title-page.ts'

const plain =
  /^(?:flush(?:left|right)|minipage|multicols|adjustwidth|spacing|(?:single|onehalf|double)space|samepage|sloppypar|otherlanguage|subequations|appendices|document)$/
const boxed = /^(?:quote|quotation|displayquote|verse|tcolorbox|mdframed|framed|shaded)$/
/** An unknown environment around one of these only frames or scales it. */
const holdsBlocks = /\\includegraphics|\\begin\{(?:(?:long)?tab|figure|itemize|enumerate)/
/** LaTeX wants dollars around these, and MathJax does not. */
const matrices = /^(?:array|[pbBvV]?matrix|cases|aligned|gathered|split)$/
const statements = ['proof', ...statementKinds.values()].filter((kind) => kind !== 'algorithm')

/** Returns nothing for a call that is none of these. */
export function readEnvironment(call: Call, context: FloatContext): BlockContent[] | undefined {
  const {name, body, options, groups} = call
  const {run, place, read, blocksOf} = context
  const {position} = place
  if (name === 'includepdf' && groups[0]) return includedPdf(groups[0], options[0], context)
  if (name === 'epigraph' && groups[1] !== undefined) {
    const quote = {type: 'blockquote' as const, children: blocksOf(piecesOf(groups[0] ?? ''))}
    return [{type: 'snekQuotation', children: [quote, caption(groups[1])], position}]
  }
  if (name === 'centerline') return centered(blocksOf(piecesOf(groups[0] ?? '')))
  const code = readListing(call, context)
  if (code || body === undefined) return code && [code]
  if (name === 'algorithmic') return [pseudocode(body, context)]

  if (matrices.test(name)) {
    return [{type: 'paragraph', children: [{...formula(call.value, true), position}], position}]
  }

  // Drop the coordinates of a `picture`, since our layout cannot use them.
  const pieces = piecesOf(name === 'picture' ? body.replace(/(?:\\put)?\([-\d., ]+\)/g, '') : body)
  if (name === 'itemize' || name === 'enumerate') return [list(name, pieces, context)]
  if (name === 'description') return [descriptions(pieces, context)]
  if (name === 'acronym') return [acronyms(pieces, context)]
  if (name === 'titlepage') return titlePage(pieces, context)
  if (name === 'Parallel') return parallelColumns(pieces, context)
  if (name === 'center') return centered(blocksOf(pieces))
  if (name === 'landscape') {
    return [{type: 'snekGroup', landscape: true, children: blocksOf(pieces), position}]
  }
  if (boxed.test(name)) return [{type: 'blockquote', children: blocksOf(pieces), position}]
  if (name === 'abstract') {
    return [{type: 'snekAbstract', children: [caption(''), ...blocksOf(pieces)], position}]
  }
  const theorem = theoremsOf(run).get(name)
  if (theorem || statements.includes(name)) {
    const label = pieces.find((piece) => piece.type === 'call' && piece.name === 'label')
    const id = label?.type === 'call' && label.groups[0]
    const content = blocksOf(pieces.filter((piece) => piece !== label))
    const children: [SnekCaption, ...BlockContent[]] = [caption(options[0] ?? ''), ...content]
    const own = id && {id: idsOf(run).claim(id, place)}
    const isStarred = call.value.startsWith(`\\begin{${name}*}`)
    const unnumbered = (isStarred || theorem?.unnumbered) && {unnumbered: true}
    return [{type: 'snekStatement', kind: name, ...own, ...unnumbered, children, position}]
  }
  const style = styleOf({...call, body: undefined})
  if (style) return inStyle(blocksOf(pieces), style) as BlockContent[]
  return plain.test(name) || holdsBlocks.test(body) || isProse(pieces, body)
    ? blocksOf(pieces)
    : undefined

  function caption(tex: string): SnekCaption {
    return {type: 'snekCaption', children: read(tex)}
  }
}

/** Classes have environments of their own, such as `dedication`, which only frame some text. */
function isProse(pieces: Piece[], body: string): boolean {
  const words = pieces.map((piece) => (piece.type === 'text' ? piece.value : '')).join('')
  const lettersIn = (text: string): number => text.replace(/\P{L}/gu, '').length
  return !pieces.some(({type}) => type === 'cell') && lettersIn(words) > 0.7 * lettersIn(body)
}

function centered(blocks: BlockContent[]): BlockContent[] {
  return inStyle(blocks, {centered: true}) as BlockContent[]
}

function itemsOf(pieces: Piece[]): {label: string | undefined; pieces: Piece[]}[] {
  const items: ReturnType<typeof itemsOf> = []
  for (const piece of pieces) {
    if (piece.type === 'call' && piece.name === 'item') {
      items.push({label: piece.options[0], pieces: piece.groups.flatMap(piecesOf)})
    } else items.at(-1)?.pieces.push(piece)
  }
  return items
}

function list(name: string, pieces: Piece[], {blocksOf, place}: FloatContext): List {
  const children = itemsOf(pieces).map(({label, pieces}) => ({
    type: 'listItem' as const,
    spread: false,
    children: blocksOf([...piecesOf(label ? `${label} ` : ''), ...pieces])
  }))
  const ordered = name === 'enumerate'
  return {type: 'list', ordered, spread: false, children, position: place.position}
}

function descriptions(pieces: Piece[], {blocksOf, read}: FloatContext): SnekDescriptionList {
  const children = itemsOf(pieces).flatMap(({label = '', pieces}) => [
    {type: 'snekDescriptionTerm' as const, children: read(label)},
    {type: 'snekDescription' as const, children: blocksOf(pieces)}
  ])
  return {type: 'snekDescriptionList', spread: false, children}
}

function acronyms(pieces: Piece[], context: FloatContext): SnekDescriptionList {
  const items = pieces
    .filter((piece) => isCall(piece, /^acro$/))
    .map(({groups, options}) => `\\item[${options[0] ?? groups[0]}] ${groups[1]}`)
  return descriptions(piecesOf(items.join('')), context)
}

/** As in pdfpages, `pages=-` is all of them, and the default is the first. */
function includedPdf(name: string, options = '', {run, place}: FloatContext): BlockContent[] {
  const typed = valueIn(options, 'pages') ?? '1'
  const pages = pageRanges.read(typed.replace(/(^|,) *-/g, '$11-').replace('last', ''))
  try {
    const path = run.loader.locate(
      name.replace(/(?:\.pdf)?$/i, '.pdf'),
      run.foldersFor(place.source)
    )
    return [
      includePages(run, path, {pages, site: {source: place.source, position: place.position}})
    ]
  } catch (error) {
    return run.reportUnusable(error, place) ?? []
  }
}
