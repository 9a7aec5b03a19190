// LaTeX's figures and tables, which people type when Markdown's are not enough. One that holds
// anything unknown, such as a TikZ drawing, is left out as a whole.
import {idsOf} from '@snekdown/core'
import {plainText, type SnekFigure} from '@snekdown/model'
import type {BlockContent, Image} from 'mdast'
import {noAttributes} from '../attributes.ts'
import {readImage} from '../read/images.ts'
import type {Call} from './call.ts'
import {contentOf, deepest, type FloatContext, isBlank, isCall, isHead} from './content.ts'
import {tableFor} from './tables.ts'
import type {TexContext} from './text.ts'

const figures = /^(?:figure|subfigure|wrapfigure|sidewaysfigure)$/
const floats = /^(?:table|sidewaystable)$/
const tables = /^(?:tabular|tabularx|longtable|tabbing)$/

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
    ? [tableFor(call, context)]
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
