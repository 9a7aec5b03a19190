import type {SnekCaption, SnekDrawing, SnekFigure} from '@snekdown/model'
import type {BlockContent, Table} from 'mdast'
import type {Block, Caption} from '../ast.ts'
import {attributes, div, paragraph, plain, words} from '../nodes.ts'
import type {Converter} from './converter.ts'
import {table} from './tables.ts'

export interface FigureParts {
  caption: SnekCaption | undefined
  content: BlockContent[]
  /** Present if a table is all of the content, apart from notes. */
  table: Table | undefined
  isCaptionAbove: boolean
}

export function partsOf({kind, children}: SnekFigure): FigureParts {
  const content = children.filter((child) => child.type !== 'snekCaption')
  const [first, second] = content.filter((child) => child.type !== 'snekNotes')
  return {
    caption: children.find((child) => child.type === 'snekCaption'),
    content,
    table: kind === 'table' && first?.type === 'table' && !second ? first : undefined,
    isCaptionAbove: children[0]?.type === 'snekCaption'
  }
}

export function figure(node: SnekFigure, converter: Converter): Block[] {
  const parts = partsOf(node)
  const id = converter.takeId(node)
  const caption = (): Caption => [
    node.short ? words(node.short) : null,
    plain(converter.inlines(parts.caption?.children ?? []))
  ]
  if (parts.table) {
    return converter.anchored(converter.takeId(parts.table), [
      table(parts.table, converter, caption(), id),
      ...converter.blocks(parts.content.slice(1))
    ])
  }
  if (node.kind !== 'figure')
    return [div(attributes(id, [node.kind]), converter.blocks(node.children))]
  const content = converter
    .blocks(parts.content)
    .flatMap((block) => (block.t === 'Para' ? plain(block.c) : block))
  return [{t: 'Figure', c: [attributes(id), caption(), content]}]
}

/** Pandoc 2 has no node for a figure, but takes a lone image with the title `fig:` for one. */
export function figureForPandoc2(node: SnekFigure, converter: Converter): Block[] {
  return figure(node, converter).flatMap((block) => {
    if (block.t !== 'Figure') return block
    const [[id], [, caption], content] = block.c
    const [image, more] = content.length === 1 && content[0]?.t === 'Plain' ? content[0].c : []
    const text = caption.flatMap((line) => (line.t === 'Plain' ? line.c : []))
    if (image?.t !== 'Image' || more) {
      return div(attributes(id, ['figure']), [...content, ...paragraph(text)])
    }
    const [[, classes, size], , [url, title]] = image.c
    return paragraph([{t: 'Image', c: [[id, classes, size], text, [url, `fig:${title}`]]}])
  })
}

export function drawing(node: SnekDrawing, converter: Converter): Block[] {
  const picture = converter.flavor.pictures.get(node)
  const description = words(String(node.svg.properties.ariaLabel ?? ''))
  if (!picture) return paragraph(description)
  const size = attributes('', [], {width: picture.width, height: picture.height})
  return [
    ...paragraph([{t: 'Image', c: [size, description, [picture.url, '']]}]),
    ...paragraph(words(node.title ?? ''))
  ]
}
