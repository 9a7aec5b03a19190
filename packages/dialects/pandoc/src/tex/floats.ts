// LaTeX's figures and tables, which people type when Markdown's are not enough.

import {drawsPictures, idsOf, tikzPlace} from '@snekdown/core'
import {loneImage, plainText, type SnekFigure} from '@snekdown/model'
import type {BlockContent, Image} from 'mdast'
import {noAttributes} from '../attributes.ts'
import {readImage} from '../read/images.ts'
import {noteLeftOut} from '../read/raw.ts'
import {type Call, isStarred, type Piece, piecesOf} from './call.ts'
import {contentOf, deepest, type FloatContext, isBlank, isCall, isHead} from './content.ts'
import {expand, expanded, headerOf, inputOf} from './macros.ts'
import {asAlgorithmic} from './nested-pseudocode.ts'
import {pseudocode} from './pseudocode.ts'
import {tableFor} from './tables.ts'
import type {TexContext} from './text.ts'

const floats = /^(?:sub|wrap|sideways|margin|SC)?(figure|table)$|^(listing|algorithm)$/
const tables =
  /^(?:tabular[xy]?|(?:long|xl?|super)tab(?:le|ular)|(?:long)?(?:tabu|tblr)|NiceTabular|tabbing)$/
export const picture = /^(?:include(?:graphics|svg)|This\w+WallPaper)$/
const drawings = /^(?:tikz(?:picture|cd)|p(?:s?picture|gfpicture)|circuitikz|forest)$/

/** Read a figure, a table or a drawing. Returns nothing for any other call. */
export function readFloat(call: Call, context: FloatContext, depth = 0): BlockContent | undefined {
  const {name, body, groups, options} = call
  const {position} = context.place
  if (depth >= deepest) return undefined
  if (/^sub(?:float|figure)$/.test(name) && body === undefined) {
    const typed = `${groups[0]}\\caption{${options.at(-1) ?? ''}}`
    return readFloat({...call, name: 'subfigure', body: typed}, context, depth)
  }
  if (name === 'subcaptionbox') {
    const typed = `${groups[1]}\\caption{${groups[0]}}`
    return readFloat({...call, name: 'subfigure', body: typed}, context, depth)
  }
  if (body === undefined) return undefined
  if (drawings.test(name)) {
    const isDrawn = name !== 'pspicture' && drawsPictures(context.run)
    if (!isDrawn) noteLeftOut(context.run, `\\begin{${name}}`, context.place)
    return tikzPlace(context.run, position, isDrawn ? withPlotData(call.value, context) : undefined)
  }

  // The caption may stand in the file of the table or the picture.
  const pieces = contentOf(withSubfigures(body)).flatMap((piece) =>
    floats.test(name) && isCall(piece, /^input$/)
      ? contentOf(inputOf(context, piece.groups[0]))
      : piece
  )
  const [, float, other] = floats.exec(name) ?? []
  const captionOf = pieces.find((piece) => isCall(piece, /^captionof$/))
  const kind = tables.test(name) ? 'table' : (float ?? other ?? captionOf?.groups[0])
  if (!kind || !floats.test(kind)) return undefined
  const steps = kind === 'algorithm' && asAlgorithmic(body, headerOf(context.run))
  if (steps)
    return captioned(
      kind,
      pieces,
      [pseudocode(steps, context, body.includes('\\LinesNumbered'))],
      context
    )
  if (tables.test(name)) return captioned(kind, pieces, [tableFor(call, context)], context)
  const all = byCaption(pieces).map((own) => {
    const rest = own.filter((piece) => !isHead(piece))
    return captioned(kind, own, partsOf(rest, context, depth), context)
  })
  return all.length > 1 ? {type: 'snekGroup', children: all, position} : all[0]
}

/** TeX may open no file, so a plot gets the content of its data file. */
function withPlotData(tex: string, context: FloatContext): string {
  return tex.replace(
    /(\btable\s*(?:\[[^\]]*\]\s*)?|\\pgfplotstableread\s*(?:\[[^\]]*\])?)\{([\w./-]+\.(?:dat|[ct]sv|txt|table))\}/g,
    (_, start, name) =>
      `${start}{\n${inputOf(context, name)
        .replace(/^#.*\n?/gm, '')
        .trim()}\n}`
  )
}

/** A `minipage` with a `\subcaption` is a subfigure. */
function withSubfigures(body: string): Piece[] {
  return piecesOf(body).map((piece) =>
    isCall(piece, /^minipage$/) && /\\subcaption\b/.test(piece.value)
      ? {...piece, name: 'subfigure'}
      : piece
  )
}

/** A float may hold several figures or tables. Their captions are all above them, or all below. */
function byCaption(pieces: Piece[]): Piece[][] {
  const isCaption = (piece: Piece): boolean => isHead(piece) && !isCall(piece, /^label$/)
  const isContent = (piece: Piece): boolean => !isHead(piece) && !isBlank(piece)
  const isAbove = pieces.findIndex(isCaption) < pieces.findIndex(isContent)
  const lastCaption = pieces.findLastIndex(isCaption)
  const parts: Piece[][] = [[]]
  let hasCaption = false
  for (const [index, piece] of pieces.entries()) {
    const opens = isCaption(piece) || (!isAbove && isContent(piece) && !isNote(piece))
    if (hasCaption && opens && index <= lastCaption) {
      parts.push([])
      hasCaption = false
    }
    parts.at(-1)?.push(piece)
    hasCaption ||= isCaption(piece)
  }
  return parts
}

/** The commands with which classes put a source or a remark under a float. */
const isNote = (piece: Piece): boolean =>
  isCall(piece, /^(?:source|floatfoot|legend|fonte)$/) ||
  (isCall(piece, /^caption$/) && isStarred(piece))

/** Each picture, table and subfigure is a part, and so is the text between them. */
function partsOf(pieces: Piece[], context: FloatContext, depth: number): BlockContent[] {
  const parts: BlockContent[] = []
  const loose: Piece[] = []
  const flush = (): void => {
    if (!loose.every(isBlank)) parts.push(...context.blocksOf(loose))
    loose.length = 0
  }
  for (const piece of pieces) {
    const part = piece.type === 'call' ? partFor(piece) : undefined
    if (part) flush()
    if (part) parts.push(part)
    else loose.push(piece)
  }
  flush()
  return parts

  function partFor(call: Call): BlockContent | undefined {
    const {position} = context.place
    if (picture.test(call.name)) {
      return {type: 'paragraph', children: [imageFor(call, context)], position}
    }
    if (isNote(call)) {
      return {
        type: 'snekNotes',
        children: context.read(expand(context.run, call) ?? call.groups[0] ?? '')
      }
    }
    if (call.name !== 'tablenotes') return readFloat(call, context, depth + 1)
    const typed = (call.body ?? '').replace(/\\item\[([^\]]*)\]/g, '\\textsuperscript{$1}')
    return {type: 'snekNotes', children: context.nodesOf(piecesOf(typed.replaceAll('\\item', '')))}
  }
}

/** The content under the caption and the label that are among `pieces`. */
function captioned(
  kind: string,
  pieces: Piece[],
  content: BlockContent[],
  {run, place, read}: FloatContext
): BlockContent {
  const caption = pieces.find((piece) => isCall(piece, /caption/) && isHead(piece)) as
    | Call
    | undefined
  const typed = caption?.groups.at(-1) ?? ''
  const inCaption = /\\label\{([^{}]+)\}/.exec(typed)
  const label = inCaption?.[1] ?? pieces.find((piece) => isCall(piece, /^label$/))?.groups[0]
  const [only, more] = content
  if (!caption && !label && only && !more && only.type !== 'snekNotes') return only

  const head = {
    type: 'snekCaption' as const,
    children: read(typed.replace(inCaption?.[0] ?? '', '').trim())
  }
  const id = label && {id: idsOf(run).claim(expanded(run, label), place)}
  const {position} = place
  if (kind === 'algorithm') {
    return {
      type: 'snekStatement',
      kind,
      ...id,
      children: [head, {type: 'snekGroup', children: content}],
      position
    }
  }
  const isFigure = kind === 'figure'
  const shown = content.filter(({type}) => type !== 'snekNotes')
  const lines = content.flatMap((part) => (part.type === 'snekNotes' ? [part.children] : []))
  const children = isFigure ? [...shown, head] : [head, ...shown]
  const notes = lines.flatMap((line, at) => (at > 0 ? [{type: 'break' as const}, ...line] : line))
  if (notes.length > 0) children.push({type: 'snekNotes', children: notes})
  const figure: SnekFigure = {type: 'snekFigure', kind, ...id, children, position}
  if (caption?.options[0]) figure.short = plainText(read(caption.options[0]))
  const pictures = shown.filter((part) => part.type === 'snekFigure' || loneImage(part))
  if (isFigure && shown.length > 1 && pictures.length === shown.length) figure.columns = 2
  return figure
}

export function imageFor({name, groups, options}: Call, {run, place}: TexContext): Image {
  const sizes = expanded(run, options[0] ?? '').matchAll(/\b(width|height|page) *= *([^,]+)/g)
  const values = Object.fromEntries(Array.from(sizes, ([, key, value]) => [key, value?.trim()]))
  const image: Image = {
    type: 'image',
    url: expanded(run, groups[name.endsWith('WallPaper') ? 1 : 0] ?? '')
      .replace(/[{}"]/g, '')
      .trim(),
    alt: '',
    data: {pandoc: {...noAttributes(), values}},
    position: place.position
  }
  readImage(run, image, place)
  return image
}
