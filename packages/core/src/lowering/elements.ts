import type {Properties} from 'hast'
import type {BlockContent, Blockquote, Emphasis, Nodes, Paragraph, PhrasingContent} from 'mdast'
import type {} from 'mdast-util-to-hast'
import {directionOf} from '../direction.ts'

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

export function languageProperties(lang: string | undefined): Properties {
  return lang ? {lang, dir: directionOf(lang)} : {}
}
