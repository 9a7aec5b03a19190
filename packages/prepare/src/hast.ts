import type {Element, ElementContent, Nodes, Parents, Properties} from 'hast'

declare module 'hast' {
  interface Data {
    snekOwn?: boolean
  }
}

/** The `data` of HTML text that a writer has made, which holds no URL and need not be searched. */
export const ownHtml = {snekOwn: true}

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

export function isElement(node: Nodes | undefined): node is Element {
  return node?.type === 'element'
}

/** Call `action` for a node and all below it, parents first. */
export function eachHast(node: Nodes, action: (node: Nodes) => void): void {
  action(node)
  if (node.type !== 'element' && node.type !== 'root') return
  const {children} = node
  for (let index = 0; index < children.length; index++) eachHast(children[index] as Nodes, action)
}

export function elementsNamed(tree: Nodes, ...tagNames: string[]): Element[] {
  const found: Element[] = []
  eachHast(tree, (node) => {
    if (node.type === 'element' && tagNames.includes(node.tagName)) found.push(node)
  })
  return found
}

/** The block elements that have a name. This stays out of paragraphs, which hold most nodes. */
export function blocksNamed(tree: Parents, name: RegExp, found: Element[] = []): Element[] {
  for (let index = 0; index < tree.children.length; index++) {
    const node = tree.children[index]
    if (node?.type !== 'element' || node.tagName === 'p') continue
    if (name.test(node.tagName)) found.push(node)
    blocksNamed(node, name, found)
  }
  return found
}

/** Remove the elements that have a name, and return them. */
export function takeElements(tree: Nodes, tagName: string): Element[] {
  const found = elementsNamed(tree, tagName)
  const taken = new Set<Nodes>(found)
  eachHast(tree, (node) => {
    if (!('children' in node)) return
    const parent: {children: Nodes[]} = node
    parent.children = parent.children.filter((child) => !taken.has(child))
  })
  return found
}
