import type {Nodes, Parents, RootContent} from 'mdast'

/** The offset at which a node starts, or 0 if it has no position. */
export function startOf(node: Nodes | undefined): number {
  return node?.position?.start.offset ?? 0
}

export function endOf(node: Nodes | undefined): number {
  return node?.position?.end.offset ?? 0
}

export function isParent(node: Nodes): node is Parents {
  // Nodes have many shapes, for which `in` is several times slower than this.
  return (node as Partial<Parents>).children !== undefined
}

/** For code that keeps the kind of content the same, which the types cannot see. */
export function setChildren(parent: Parents, children: RootContent[]): void {
  const holder: {children: RootContent[]} = parent
  holder.children = children
}

/** Call `action` for a node and all below it, parents first. */
export function eachNode(node: Nodes, action: (node: Nodes) => void): void {
  action(node)
  const {children} = node as Partial<Parents>
  if (!children) return
  // Until V8 has optimised it, `for … of` makes an object for every step.
  for (let index = 0; index < children.length; index++) eachNode(children[index] as Nodes, action)
}

/** Whether a node is sure to have no block below it. A paragraph may stand in for a table's cell. */
export function holdsInline(node: Nodes): boolean {
  const {type} = node
  return type === 'heading' || (type === 'paragraph' && node.data?.hName === undefined)
}

/** As `eachNode`, but it stays out of paragraphs and the like, which hold most of the nodes. */
export function eachBlock(node: Nodes, action: (node: Nodes) => void): void {
  action(node)
  const {children} = node as Partial<Parents>
  if (!children || holdsInline(node)) return
  for (let index = 0; index < children.length; index++) eachBlock(children[index] as Nodes, action)
}
