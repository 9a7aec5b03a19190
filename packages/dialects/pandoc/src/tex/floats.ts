// LaTeX's figures and tables, which people type when Markdown's are not enough.

import {drawsTikz, idsOf, tikzPlace} from '@snekdown/core'
import {loneImage, plainText, type SnekFigure} from '@snekdown/model'
import type {BlockContent, Image} from 'mdast'
import {noAttributes} from '../attributes.ts'
import {readImage} from '../read/images.ts'
import {noteLeftOut} from '../read/raw.ts'
import {type Call, type Piece, piecesOf} from './call.ts'
import {contentOf, deepest, type FloatContext, isBlank, isCall, isHead} from './content.ts'
import {inputOf} from './macros.ts'
import {asAlgorithmic} from './nested-pseudocode.ts'
import {pseudocode} from './pseudocode.ts'
import {tableFor} from './tables.ts'
import type {TexContext} from './text.ts'

const floats = /^(?:sub|wrap|sideways|margin|SC)?(figure|table)$|^(listing|algorithm)$/
const tables = /^(?:tabular[xy]?|(?:long|xl|super)tab(?:le|ular)|tabbing)$/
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
  if (body === undefined) return undefined
  if (drawings.test(name)) {
    const isDrawn = name !== 'pspicture' && drawsTikz(context.run)
    if (!isDrawn) noteLeftOut(context.run, `\\begin{${name}}`, context.place)
    return tikzPlace(context.run, position, isDrawn ? call.value : undefined)
  }

  // The caption may stand in the file of the table or the picture.
  const pieces = contentOf(body).flatMap((piece) =>
    floats.test(name) && isCall(piece, /^input$/)
      ? contentOf(inputOf(context, piece.groups[0]))
      : piece
  )
  const [, float, other] = floats.exec(name) ?? []
  const captionOf = pieces.find((piece) => isCall(piece, /^captionof$/))
  const kind = tables.test(name) ? 'table' : (float ?? other ?? captionOf?.groups[0])
  if (!kind || !floats.test(kind)) return undefined
  const rest = pieces.filter((piece) => !isHead(piece))
  const steps = kind === 'algorithm' && asAlgorithmic(body)
  if (steps) return captioned(kind, pieces, [pseudocode(steps, context)], context)
  const content = tables.test(name) ? [tableFor(call, context)] : partsOf(rest, context, depth)
  return captioned(kind, pieces, content, context)
}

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
  if (!caption && !label && only && !more) return only

  const head = {
    type: 'snekCaption' as const,
    children: read(typed.replace(inCaption?.[0] ?? '', '').trim())
  }
  const id = label && {id: idsOf(run).claim(label, place)}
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
  const children = isFigure ? [...content, head] : [head, ...content]
  const figure: SnekFigure = {type: 'snekFigure', kind, ...id, children, position}
  if (caption?.options[0]) figure.short = plainText(read(caption.options[0]))
  const pictures = content.filter((part) => part.type === 'snekFigure' || loneImage(part))
  if (isFigure && more && pictures.length === content.length) figure.columns = 2
  return figure
}

export function imageFor({name, groups, options}: Call, {run, place}: TexContext): Image {
  const sizes = (options[0] ?? '').matchAll(/\b(width|height) *= *([^,]+)/g)
  const values = Object.fromEntries(Array.from(sizes, ([, key, value]) => [key, value?.trim()]))
  const image: Image = {
    type: 'image',
    url: groups[name.endsWith('WallPaper') ? 1 : 0]?.trim() ?? '',
    alt: '',
    data: {pandoc: {...noAttributes(), values}},
    position: place.position
  }
  readImage(run, image, place)
  return image
}
