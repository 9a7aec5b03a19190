import {addProperties, blockElement} from '@snekdown/core'
import type {SnekDrawing} from '@snekdown/model'
import type {Blockquote} from 'mdast'
import {element} from '../hast.ts'

export function drawingFigure({svg, title, data}: SnekDrawing): Blockquote[] {
  const figure = blockElement('figure', {className: ['snek-diagram']}, [])
  addProperties(figure, data?.hProperties ?? {})
  const hChildren = title ? [svg, element('figcaption', {}, [title])] : [svg]
  return [{...figure, data: {...figure.data, hChildren}}]
}
