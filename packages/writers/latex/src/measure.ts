// Estimates of sizes on the page, in points.
import {isParent, plainText, sum} from '@snekdown/model'
import {type ImageNode, pointsOf} from '@snekdown/prepare'
import type {Nodes} from 'mdast'
import type {Context} from './context.ts'

/** Of an average character, in units of the font's size. */
export const characterWidth = 0.5
/** The share of a page that an image may take, which leaves room for a caption. */
const tallestImage = 0.8

export function isImage(node: Nodes): node is ImageNode {
  return node.type === 'image' || node.type === 'imageReference' || node.type === 'snekDrawing'
}

/** Its own size or the author's, made smaller until it fits. Nothing if it cannot be shown. */
export function sizeOf(
  node: ImageNode,
  {document, room, height: page}: Context
): {width: number; height: number} | undefined {
  const pixels = document.imageOf(node)?.size
  if (!pixels) return undefined
  const given = node.type === 'snekDrawing' ? undefined : node
  const ratio = pixels.width / pixels.height
  const wanted = [pointsOf(given?.width, room), (pointsOf(given?.height, page) ?? 0) * ratio]
  const limits = wanted.some(Boolean) ? wanted.flatMap((one) => one || []) : [pixels.width * 0.75]
  const width = Math.min(...limits, room, page * tallestImage * ratio)
  return {width, height: width / ratio}
}

export function heightOf(node: Nodes, context: Context): number {
  const {fontSize, room, layout} = context
  const line = fontSize * layout.leading
  const filled = (text: string): number => (text.length * characterWidth * fontSize) / room
  if (isImage(node)) return sizeOf(node, context)?.height ?? 0
  if (node.type === 'break') return line
  if (node.type === 'code')
    return sum(node.value.split('\n').map((one) => Math.max(1, filled(one)))) * line
  if (!isParent(node)) return filled(plainText(node)) * line
  const content = sum(node.children.map((child) => heightOf(child, context)))
  if (node.type === 'snekEquation') return 4 * line
  return /^(?:paragraph|heading|tableRow|snekCaption)$/.test(node.type) ? content + line : content
}

export function holds(node: Nodes, test: (node: Nodes) => boolean): boolean {
  return test(node) || (isParent(node) && node.children.some((child) => holds(child, test)))
}
