// LaTeX's figures and tables, which people type when Markdown's are not enough. One that holds
// anything unknown, such as a TikZ drawing, is left out as a whole.
import {idsOf} from '@snekdown/core'
import {plainText, type SnekFigure} from '@snekdown/model'
import type {AlignType, BlockContent, Image, PhrasingContent, Table, TableCell} from 'mdast'
import {noAttributes} from '../attributes.ts'
import {readImage} from '../read/images.ts'
import {type Call, type Piece, piecesOf} from './call.ts'
import type {TexContext} from './text.ts'

export interface FloatContext extends TexContext {
  nodesOf: (pieces: Piece[]) => PhrasingContent[]
}

const figures = /^(?:figure|subfigure|wrapfigure|sidewaysfigure)$/
const floats = /^(?:table|sidewaystable)$/
const tables = /^(?:tabular|tabularx|longtable|tabbing)$/
/** Boxes, whose content is their body or else their last group. */
const boxes = /^(?:|center|minipage|centerline|hypertarget|makebox|resizebox|scalebox|fbox)$/
const layout =
  /^(?:centering|[hv](?:space|fill)|q?quad|(?:small|med|big)skip|small|(?:footnote|script|normal)size|noindent|setlength|renewcommand|captionsetup|(?:top|mid|bottom|cmid)rule|[hc]line|addlinespace|noalign|strut|ragged(?:right|left)|end(?:firsthead|head|foot|lastfoot))$/
const alignments: Record<string, AlignType> = {l: 'left', c: 'center', r: 'right'}
const deepest = 8

/** Read a figure or a table. Returns nothing for any other call. */
export function readFloat(call: Call, context: FloatContext): BlockContent | undefined {
  return call.body !== undefined && isReadable(call, 0) ? blockFor(call, context) : undefined
}

function isReadable({name, body = '', groups}: Call, depth: number): boolean {
  if (name === 'includegraphics') return groups.length === 1
  if (tables.test(name)) return !/\\begin ?\{(?!minipage)|\\kill\b/.test(body)
  if (depth >= deepest || !(figures.test(name) || floats.test(name))) return false
  const content = contentOf(body).filter((piece) => !isBlank(piece) && !isHead(piece))
  return (
    content.length > 0 &&
    content.every((piece) => piece.type === 'call' && isReadable(piece, depth + 1))
  )
}

/** The pieces of some TeX, without boxes and without what only affects the layout. */
function contentOf(tex: string, depth = 0): Piece[] {
  return piecesOf(tex).flatMap((piece): Piece | Piece[] => {
    if (piece.type !== 'call') return piece
    if (layout.test(piece.name) && !piece.name.startsWith('end')) return []
    if (!boxes.test(piece.name) || depth >= deepest) return piece
    return contentOf(piece.body ?? piece.groups.at(-1) ?? '', depth + 1)
  })
}

const isCall = (piece: Piece, name: RegExp): piece is Call =>
  piece.type === 'call' && name.test(piece.name)
const isHead = (piece: Piece): boolean => isCall(piece, /^(?:caption|label)$/)
const isBlank = (piece: Piece): boolean =>
  piece.type === 'row' || (piece.type === 'text' && piece.value.trim() === '')

function blockFor(call: Call, context: FloatContext): BlockContent {
  const {name, body = ''} = call
  const {run, place, read} = context
  const {position} = place
  if (name === 'includegraphics') {
    return {type: 'paragraph', children: [imageFor(call, context)], position}
  }

  const pieces = contentOf(body)
  const rest = pieces.filter((piece) => !isHead(piece))
  const content = tables.test(name)
    ? [tableFor(call, rest, context)]
    : rest.flatMap((piece) => (piece.type === 'call' ? blockFor(piece, context) : []))
  const caption = pieces.find((piece) => isCall(piece, /^caption$/))
  const typed = caption?.groups[0] ?? ''
  const inCaption = /\\label\{([^{}]+)\}/.exec(typed)
  const label = inCaption?.[1] ?? pieces.find((piece) => isCall(piece, /^label$/))?.groups[0]
  const [only, more] = content
  if (!caption && !label && only && !more) return only

  const head = {
    type: 'snekCaption' as const,
    children: read(typed.replace(inCaption?.[0] ?? '', '').trim())
  }
  const isFigure = figures.test(name)
  const figure: SnekFigure = {
    type: 'snekFigure',
    kind: isFigure ? 'figure' : 'table',
    children: isFigure ? [...content, head] : [head, ...content],
    position
  }
  if (label) figure.id = idsOf(run).claim(label, place)
  if (caption?.options[0]) figure.short = plainText(read(caption.options[0]))
  if (isFigure && more) figure.columns = 2
  return figure
}

export function imageFor({groups, options}: Call, {run, place}: TexContext): Image {
  const sizes = (options[0] ?? '').matchAll(/\b(width|height) *= *([^,]+)/g)
  const values = Object.fromEntries(Array.from(sizes, ([, key, value]) => [key, value?.trim()]))
  const image: Image = {
    type: 'image',
    url: groups[0]?.trim() ?? '',
    alt: '',
    data: {pandoc: {...noAttributes(), values}},
    position: place.position
  }
  readImage(run, image, place)
  return image
}

function tableFor({name, groups, body = ''}: Call, pieces: Piece[], context: FloatContext): Table {
  const rows = rowsOf(withoutRepeats(pieces))
    .filter((row) => !row.flat().every(isBlank))
    .map((row) => row.flatMap((cell) => cellsFor(cell, context)))
  const width = rows.reduce((most, {length}) => Math.max(most, length), 0)
  const columns = piecesOf(groups.at(-1) ?? '')
    .map((piece) => (piece.type === 'text' ? piece.value : ''))
    .join('')
    .match(/[a-z]/gi)
  // The first row is a head if a rule follows it.
  const hasHead = name !== 'tabbing' && /^\s*\\(?:hline|midrule)/.test(afterFirstRow(body))

  return {
    type: 'table',
    align: Array.from({length: width}, (_, at) => alignments[columns?.[at] ?? ''] ?? null),
    ...(!hasHead && {headRows: 0}),
    children: rows.map((cells) => ({type: 'tableRow', children: cells})),
    position: context.place.position
  }
}

function afterFirstRow(body: string): string {
  return body.slice(Math.max(0, body.indexOf('&'))).split(/\\\\|\\tabularnewline/, 2)[1] ?? ''
}

/** A `longtable` also has a head and a foot for the pages that it goes on over. */
function withoutRepeats(pieces: Piece[]): Piece[] {
  const isEnd = (piece: Piece): boolean => isCall(piece, /^end(?:firsthead|head|foot|lastfoot)$/)
  const [first, last] = [pieces.findIndex(isEnd), pieces.findLastIndex(isEnd)]
  return first < 0 ? pieces : [...pieces.slice(0, first), ...pieces.slice(last + 1)]
}

function rowsOf(pieces: Piece[]): Piece[][][] {
  const rows: Piece[][][] = [[[]]]
  for (const piece of pieces) {
    if (piece.type === 'row') rows.push([[]])
    else if (piece.type === 'cell') rows.at(-1)?.push([])
    else rows.at(-1)?.at(-1)?.push(piece)
  }
  return rows
}

/** A cell that spans columns fills the first of them. */
function cellsFor(pieces: Piece[], {nodesOf}: FloatContext): TableCell[] {
  const span = pieces.find((piece) => isCall(piece, /^multi(?:column|row)$/))
  const children = nodesOf(span ? contentOf(span.groups.at(-1) ?? '') : pieces)
  const [first, last] = [children[0], children.at(-1)]
  if (first?.type === 'text') first.value = first.value.trimStart()
  if (last?.type === 'text') last.value = last.value.trimEnd()
  const count = span?.name === 'multicolumn' ? Math.min(Number(span.groups[0]) || 1, 64) : 1
  return Array.from({length: Math.max(1, count)}, (_, at) => ({
    type: 'tableCell',
    children: at === 0 ? children : []
  }))
}
