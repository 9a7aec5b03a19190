import {type SnekCaption, type SnekFigure, splitNumber} from '@snekdown/model'
import type {Context} from '../context.ts'
import {escapeTex, optional} from '../syntax.ts'
import {inTwoColumns} from '../two-columns.ts'

export function captionIn({children}: SnekFigure): SnekCaption | undefined {
  return children.find((child) => child.type === 'snekCaption')
}

/** The caption and the label of a figure. Nothing if it has neither a number nor a text. */
export function captionOf(node: SnekFigure, context: Context): string {
  const {labels, preamble} = context
  const caption = captionIn(node)
  const [, nodes] = splitNumber(caption?.children ?? [])
  const text = (caption ? labels.anchor(caption) : '') + context.write(nodes, {inLine: true})
  if (node.label === undefined) {
    if (text) preamble.use('caption')
    return text && `\\caption*{${text}}`
  }
  const short = node.short
    ? escapeTex(node.short)
    : context.write(nodes, {inLine: true, copy: true})
  const listed = short === text ? '' : optional(short) || '[{}]'
  return `\\caption${listed}{${text}}${labels.take(node.id)}`
}

const placements = {here: '[H]', top: '[!t]', bottom: '[!b]', page: '[p]'}

/** The name and the option of the environment in which a figure floats. */
export function floatOf(
  {place: wanted, wide, label}: SnekFigure,
  type: string,
  context: Context
): [name: string, option: string] {
  const {preamble, progress} = context
  // Without a number, the text can refer to it only by its place.
  const place = wanted ?? (label === undefined ? 'here' : undefined)
  progress.floats++
  // Otherwise one may rise above the title of its chapter.
  if (context.layout.hasChapters) preamble.use('flafter')
  // A float across columns can stand only at the top of a page, or on its own.
  if (wide && inTwoColumns(context)) return [`${type}*`, place === 'page' ? '[p]' : '[!tp]']
  if (place === 'here') preamble.use('float')
  return [type, place ? placements[place] : '[!htbp]']
}
