import type {Image, ImageReference, Link, Nodes, PhrasingContent, Text} from 'mdast'
import type {} from 'mdast-util-to-hast'
import type {Position} from 'unist'
import type {EquationNumber} from './blocks.ts'
import type {SnekRef, SnekTermUse} from './inline.ts'
import {isParent} from './tree.ts'

export function text(value: string, position?: Position): Text {
  return position ? {type: 'text', value, position} : {type: 'text', value}
}

/** Joins text nodes that follow each other, without changing them. */
export function mergeText<Node extends Nodes>(nodes: readonly Node[]): (Node | Text)[] {
  const merged: (Node | Text)[] = []
  for (const node of nodes) {
    const last = merged.at(-1)
    if (node.type === 'text' && last?.type === 'text' && node.id === undefined) {
      merged[merged.length - 1] = {...last, value: last.value + node.value}
    } else merged.push(node)
  }
  return merged
}

/** A link to an element of this document. */
export function linkTo(id: string, children: PhrasingContent[]): Link {
  return {type: 'link', url: `#${id.replaceAll('%', '%25')}`, children}
}

/** What stands in for syntax that turned out to mean nothing. */
export function asTyped(node: {value: string; position?: Position | undefined}): [Text] {
  return [text(node.value, node.position)]
}

/** The text that a reader sees. */
export function plainText(node: Nodes | readonly Nodes[]): string {
  if (!('type' in node)) return node.map(plainText).join('')
  if (node.data?.snekText !== undefined) return node.data.snekText
  if (node.type === 'html' || node.type === 'image') return ''
  if (node.type === 'break') return ' '
  if (isParent(node)) return plainText(node.children)
  return 'value' in node ? node.value : ''
}

/** The characters in a node's own fields, such as its value or URL. */
export function ownLength(node: Nodes): number {
  let length = -node.type.length
  for (const value of Object.values(node)) if (typeof value === 'string') length += value.length
  return length
}

/** A deep copy, several times faster than `structuredClone`. Positions are shared. */
export function clone<Value>(value: Value): Value {
  if (typeof value !== 'object' || value === null) return value
  if (Array.isArray(value)) return value.map(clone) as Value
  // Hosts hang things such as regular expressions on their nodes.
  if (value instanceof RegExp || value instanceof Date) return value
  const copy = {...value}
  for (const key in copy) if (key !== 'position') copy[key] = clone(copy[key])
  return copy
}

/** A node's id. Other plugins, and dialects with HTML attributes, keep it in `hProperties`. */
export function idOf(node: Nodes): string | undefined {
  const id = node.id ?? node.data?.hProperties?.id
  return id ? String(id) : undefined
}

/** Whether a reader can follow the node somewhere. One of these cannot stand in another. */
export function isLink(node: Nodes): boolean {
  if (node.type === 'snekTermUse') return node.target !== undefined
  return node.type === 'link' || node.type === 'linkReference' || node.type === 'snekRef'
}

/** The image of a paragraph that holds nothing else. */
export function loneImage(node: Nodes | undefined): Image | ImageReference | undefined {
  if (node?.type !== 'paragraph' || node.children.length > 3) return undefined
  // Markdown keeps the no-break and zero-width spaces that pasting leaves around it.
  const [image, more] = node.children.filter(
    (child) => child.type !== 'text' || /[^\s\u200b\u2060]/.test(child.value)
  )
  if (more) return undefined
  return image?.type === 'image' || image?.type === 'imageReference' ? image : undefined
}

/** What stands beside an equation or a row, such as `(2.1)`. */
export function shownNumber({number, bare}: EquationNumber): string | undefined {
  return number === undefined || bare ? number : `(${number})`
}

/** Where a reference or the use of a term leads, if anywhere. */
export function hrefOf(node: SnekRef | SnekTermUse): string | undefined {
  return 'url' in node ? node.url : node.target && linkTo(node.target, []).url
}

/** The number or label at the start of a heading or a caption, and the rest. */
export function splitNumber(nodes: readonly PhrasingContent[]): [string, PhrasingContent[]] {
  const [first, ...rest] = nodes
  if (first?.type !== 'snekNumber' && first?.type !== 'snekLabel') return ['', [...nodes]]
  const [space] = rest
  if (space?.type === 'text') rest[0] = {...space, value: space.value.trimStart()}
  return [
    plainText(first.children)
      .replace(/[:：]$/, '')
      .trim(),
    rest
  ]
}
