import type {Run} from '@snekdown/core'
import {loneImage, type SnekFigure} from '@snekdown/model'
import type {BlockContent, Paragraph, PhrasingContent} from 'mdast'

/** Give each image of a paragraph that holds only images a paragraph of its own. */
export function separateImages(run: Run, block: BlockContent): BlockContent[] {
  if (block.type !== 'paragraph') return [block]
  const shown = block.children.filter((node) => !isSpace(node))
  if (shown.length < 2 || !shown.every(isImage)) return [block]

  const source = run.origins.get(block)
  return shown.map((image) => {
    const paragraph: Paragraph = {type: 'paragraph', children: [image], position: image.position}
    if (source) run.origins.set(paragraph, source)
    return paragraph
  })
}

/** The content of a figure with its images as subfigures. One image with no id is the figure itself. */
export function withSubfigures(blocks: BlockContent[]): BlockContent[] {
  const pictures = blocks.filter((block) => isSubfigure(block) || loneImage(block))
  const [only] = pictures
  if (pictures.length === 1 && only?.id === undefined) return blocks.map(withoutLetter)
  return blocks.map((block) =>
    loneImage(block)
      ? {type: 'snekFigure', kind: 'figure', children: [block], position: block.position}
      : block
  )
}

/** Up to three subfigures stand in one row, and more in rows of two. */
export function defaultColumns(blocks: readonly BlockContent[]): number {
  if (!blocks.every(isSubfigure)) return 1
  return blocks.length <= 3 ? blocks.length : 2
}

function withoutLetter(block: BlockContent): BlockContent {
  return isSubfigure(block) ? Object.assign(block, {unnumbered: true}) : block
}

function isSubfigure(block: BlockContent): block is SnekFigure {
  return block.type === 'snekFigure' && block.kind === 'figure'
}

function isImage({type}: PhrasingContent): boolean {
  return type === 'image' || type === 'imageReference'
}

function isSpace(node: PhrasingContent): boolean {
  return node.type === 'break' || (node.type === 'text' && node.value.trim() === '')
}
