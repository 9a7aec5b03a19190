import type {Properties} from 'hast'
import type {
  BlockContent,
  Blockquote,
  Emphasis,
  Link,
  Nodes,
  Paragraph,
  PhrasingContent,
  Text
} from 'mdast'
import type {} from 'mdast-util-to-hast'
import type {Position} from 'unist'
import {isParent} from './walk.ts'

declare module 'mdast' {
  interface Data {
    /** What an unresolved node counts as in an id or a title, if not its `value`. */
    snekText?: string | undefined
    /** A formula's source, if that is TeX and means the same outside the document. */
    snekTex?: string | undefined
  }
}

// Every host knows the standard nodes, so HTML elements travel as those, under another name.

export function inlineElement(
  hName: string,
  hProperties: Properties,
  children: PhrasingContent[]
): Emphasis {
  return {type: 'emphasis', children, data: {hName, hProperties}}
}

/** A block that holds text. */
export function textElement(
  hName: string,
  hProperties: Properties,
  children: PhrasingContent[]
): Paragraph {
  return {type: 'paragraph', children, data: {hName, hProperties}}
}

/** A block that holds blocks. */
export function blockElement(
  hName: string,
  hProperties: Properties,
  children: BlockContent[]
): Blockquote {
  return {type: 'blockquote', children, data: {hName, hProperties}}
}

export function text(value: string, position?: Position): Text {
  return position ? {type: 'text', value, position} : {type: 'text', value}
}

/** A link to an element of this document. */
export function linkTo(id: string, children: PhrasingContent[]): Link {
  return {type: 'link', url: `#${id.replaceAll('%', '%25')}`, children}
}

/** What stands in for syntax that turned out to mean nothing. */
export function asTyped(node: {value: string; position?: Position | undefined}): [Text] {
  return [text(node.value, node.position)]
}

/** Give a node's element more attributes. Classes and styles add to those that it has. */
export function addProperties<Node extends Nodes>(node: Node, added: Properties): Node {
  const present = node.data?.hProperties ?? {}
  const hProperties = {...present, ...added}
  if (present.className && added.className) {
    hProperties.className = [present.className, added.className].flat().map(String)
  }
  if (present.style && added.style) hProperties.style = `${present.style};${added.style}`
  node.data = {...node.data, hProperties}
  return node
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

/** A heading's or caption's content for a list entry: no links, footnotes or ids of its own. */
export function copyForList(nodes: readonly PhrasingContent[]): PhrasingContent[] {
  return nodes.flatMap((node): PhrasingContent[] => {
    if (node.type === 'link' || node.type === 'linkReference') return copyForList(node.children)
    if (node.type === 'footnoteReference') return []
    if (node.type === 'html' && /^<\/?a\b|\sid\s*=/i.test(node.value)) return []
    if (!isParent(node)) return [clone(node)]

    const copy = {...node, data: clone(node.data), children: copyForList(node.children)}
    if (copy.data?.hProperties?.id === undefined) return [copy]
    delete copy.data.hProperties.id
    return copy.children.length > 0 ? [copy] : []
  })
}
