// LaTeX's environments and commands that hold blocks of text.

import {idsOf} from '@snekdown/core'
import {includePages, pageRanges} from '@snekdown/imports/toolkit'
import type {SnekCaption} from '@snekdown/model'
import type {BlockContent, RootContent} from 'mdast'
import {findOptional} from '../metadata/optional.ts'
import {metadataOf} from '../metadata/store.ts'
import {statementKinds} from '../read/labels.ts'
import {formula} from '../syntax/text/math.ts'
import {type Call, type Piece, piecesOf, valueIn} from './call.ts'
import {type FloatContext, isCall} from './content.ts'
import {readListing} from './listings.ts'
import {readList} from './lists.ts'
import {expanded} from './macros.ts'
import {parallelColumns} from './parallel.ts'
import {pseudocode} from './pseudocode.ts'
import {inStyle, styleOf} from './styles.ts'
import {boxesOf, theoremsOf} from './theorems.ts'
import {isOwnPage, titlePage} from './title-page.ts'

const plain =
  /^(?:flush(?:left|right)|minipage|multicols|adjustwidth|spacing|(?:single|onehalf|double)space|samepage|sloppypar|otherlanguage|refsection|document)$/
const boxed = /^(?:quote|quotation|displayquote|verse|tcolorbox|mdframed|framed|shaded)$/
/** An unknown command or environment around one of these only frames or scales it. */
export const holdsBlocks =
  /\\(?:include|input\{|begin\{|epigraph\{|(?:chapter|(?:sub)*section)\*?\{)/
/** Drawings and settings have no such run of words. */
const sentence = /(?:\p{L}{2,30}[,.]? ){6}/u
/** LaTeX wants dollars around these, and MathJax does not. */
const matrices = /^(?:array|[pbBvV]?matrix|cases|aligned|gathered|split)$/
const statements = ['proof', ...statementKinds.values()].filter((kind) => kind !== 'algorithm')

/** Returns nothing for a call that is none of these. */
export function readEnvironment(call: Call, context: FloatContext): BlockContent[] | undefined {
  const {name, body, options, groups} = call
  const {run, place, read, blocksOf} = context
  const {position} = place
  if (name === 'includepdf' && groups[0]) return includedPdf(groups[0], options[0], context)
  if (/^(?:epigraph|dictum|blockquote|chapterprecis)$/.test(name) && groups[0] && !body)
    return [quotation(piecesOf(groups[0]), groups[1] ?? options[0])]
  if (/^(?:dedication|keywords)$/.test(name) && groups[0]) return blocksOf(piecesOf(groups[0]))
  if (name === 'centerline') return centered(blocksOf(piecesOf(groups[0] ?? '')))
  const framed = /^(?:f?color|f|shadow)box$/.test(name) ? groups.at(-1) : undefined
  if (framed?.includes('\\begin{minipage}') && !framed.includes('\\caption'))
    return [quotation(piecesOf(framed))]
  const code = readListing(call, context)
  if (code || body === undefined) return code && [code]
  if (name === 'algorithmic') return [pseudocode(body, context, Number(options[0]) > 0)]

  const math = matrices.test(name) ? call.value : otherMath(name, body)
  if (math) {
    return [{type: 'paragraph', children: [{...formula(math, true), position}], position}]
  }

  // Drop the coordinates of a `picture`, since our layout cannot use them.
  const pieces = piecesOf(name === 'picture' ? body.replace(/(?:\\put)?\([-\d., ]+\)/g, '') : body)
  const list = readList(call, pieces, context)
  if (list) return [list]
  if (name === 'prooftree') return centered(blocksOf(piecesOf(`${body}\n\\DP`)))
  if (name === 'titlepage') return titlePage(pieces, context)
  if (name === 'Parallel') return parallelColumns(pieces, context)
  if (name === 'center')
    return isOwnPage(context) ? titlePage(pieces, context) : centered(blocksOf(pieces))
  if (name === 'appendices')
    return [{type: 'snekDivision', division: 'appendix', position}, ...blocksOf(pieces)]
  if (name === 'subequations') return lettered(blocksOf(pieces))
  if (name === 'landscape') {
    return [{type: 'snekGroup', landscape: true, children: blocksOf(pieces), position}]
  }
  if (name === 'savequote') {
    const author = pieces.find((piece) => isCall(piece, /^qauthor$/))
    const words = pieces.filter((piece) => piece !== author)
    return [quotation(words, author?.groups[0])]
  }
  if (boxed.test(name) || boxesOf(run).has(name)) {
    const title = valueIn(options[0], '(?:frame)?title')
    return [quotation(withTitle(title ? [...piecesOf(`{${title}}`), ...pieces] : pieces))]
  }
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
    ? blocksOf(plain.test(name) ? pieces : withTitle(pieces))
    : undefined

  function quotation(words: Piece[], author?: string): BlockContent {
    const quote = {type: 'blockquote' as const, children: blocksOf(words), position}
    return author ? {type: 'snekQuotation', children: [quote, caption(author)], position} : quote
  }

  function caption(tex: string): SnekCaption {
    return {type: 'snekCaption', children: read(tex)}
  }
}

/** The equations of breqn and IEEEtran, in LaTeX's own environments. */
function otherMath(name: string, body: string): string | undefined {
  if (name === 'dmath') return `\\begin{equation}${body}\\end{equation}`
  return name === 'IEEEeqnarray' ? `\\begin{eqnarray}${body}\\end{eqnarray}` : undefined
}

/** The groups that follow `\begin{name}` at once are its arguments: a title, or else a width. */
function withTitle(pieces: Piece[]): Piece[] {
  const end = pieces.findIndex((piece) => !isCall(piece, /^$/))
  const titles = pieces.slice(0, Math.max(0, end)).flatMap((piece) => {
    const [tex = ''] = piece.type === 'call' ? piece.groups : []
    return /^[\d.]*(?:[a-z]{2}|\\[a-z]+)?$/.test(tex) ? [] : piecesOf(`\\textbf{${tex}}\\par`)
  })
  return [...titles, ...pieces.slice(Math.max(0, end))]
}

/** Classes have environments of their own, such as `dedication`, which only frame some text. */
function isProse(pieces: Piece[], body: string): boolean {
  const words = pieces.map((piece) => (piece.type === 'text' ? piece.value : '')).join('')
  const lettersIn = (text: string): number => text.replace(/\P{L}/gu, '').length
  return (
    !pieces.some(({type}) => type === 'cell') &&
    (lettersIn(words) > 0.7 * lettersIn(body) || sentence.test(words))
  )
}

function lettered(blocks: BlockContent[]): BlockContent[] {
  const edge = (lettered: boolean): RootContent => ({
    type: 'snekCounting',
    kind: 'equation',
    lettered
  })
  return [edge(true), ...blocks, edge(false)] as BlockContent[]
}

function centered(blocks: BlockContent[]): BlockContent[] {
  return inStyle(blocks, {centered: true}) as BlockContent[]
}

/** As in pdfpages, `pages=-` is all of them, and the default is the first. */
function includedPdf(name: string, options = '', {run, place}: FloatContext): BlockContent[] {
  const typed = valueIn(options, 'pages') ?? '1'
  const pages = pageRanges.read(typed.replace(/(^|,) *-/g, '$11-').replace('last', ''))
  try {
    const file = expanded(run, name).replace(/(?:\.pdf)?$/i, '.pdf')
    const onPath = metadataOf(run)
      .items('resource-path')
      .map(({value}) => `${value}/${file}`)
    const found = [file, ...onPath].find((each) => findOptional(run, each, place)) ?? file
    const path = run.loader.locate(found, run.foldersFor(place.source))
    return [
      includePages(run, path, {pages, site: {source: place.source, position: place.position}})
    ]
  } catch (error) {
    return run.reportUnusable(error, place) ?? []
  }
}
