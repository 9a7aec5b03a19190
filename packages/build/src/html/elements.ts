import type {Element, ElementContent, Nodes, Properties} from 'hast'

export function element(
  tagName: string,
  properties: Properties = {},
  children: (ElementContent | string)[] = []
): Element {
  return {
    type: 'element',
    tagName,
    properties,
    children: children.map((child) =>
      typeof child === 'string' ? {type: 'text', value: child} : child
    )
  }
}

/** Call `action` for a node and all below it, parents first. */
export function eachHast(node: Nodes, action: (node: Nodes) => void): void {
  action(node)
  if ('children' in node) for (const child of node.children) eachHast(child, action)
}

export function elementsNamed(tree: Nodes, tagName: string): Element[] {
  const found: Element[] = []
  eachHast(tree, (node) => {
    if (node.type === 'element' && node.tagName === tagName) found.push(node)
  })
  return found
}
