import {isTable} from '@snekdown/core'
import {eachNode, isParent, setChildren} from '@snekdown/model'
import type {Nodes, Root, RootContent} from 'mdast'

const flowTypes = new Map([
  ['mdxJsxTextElement', 'mdxJsxFlowElement'],
  ['mdxTextExpression', 'mdxFlowExpression']
])

/**
 * MDX prepares the JSX of the file that it compiles before any plugin runs; imports need the same.
 * For an import inside a sentence, the JSX has to stay `inline`.
 */
export function prepareJsx(tree: Root, inline: boolean): void {
  if (!holdsMdx(tree)) return
  eachNode(tree, (node) => {
    if (!inline && isParent(node) && node.children.some(holdsOnlyJsx)) {
      setChildren(node, node.children.flatMap(unwrapJsx))
    }
    if (node.type.startsWith('mdxJsx')) markExplicit(node)
    else if (node.type.startsWith('mdx')) markInCode(node.data)
  })
}

function holdsMdx(node: Nodes): boolean {
  const {type} = node
  if (type === 'text' || type === 'inlineCode') return false
  return type.startsWith('mdx') || (isParent(node) && node.children.some(holdsMdx))
}

function holdsOnlyJsx(node: RootContent): boolean {
  return (
    node.type === 'paragraph' &&
    node.children.some(({type}) => flowTypes.has(type)) &&
    node.children.every((child) => flowTypes.has(child.type) || isSpace(child))
  )
}

/** `<Note>text</Note>` on a line of its own is a block, with no paragraph around it. */
function unwrapJsx(node: RootContent): RootContent[] {
  if (node.type !== 'paragraph' || !holdsOnlyJsx(node)) return [node]
  return node.children
    .filter((child) => !isSpace(child))
    .map((child) => Object.assign(child, {type: flowTypes.get(child.type)}))
}

function isSpace(node: RootContent): boolean {
  return node.type === 'text' && /^[\t\r\n ]*$/.test(node.value)
}

/** A tag that was typed as JSX is not replaced by the page's `components`. */
function markExplicit(node: {data?: unknown}): void {
  node.data = Object.assign(node.data ?? {}, {_mdxExplicitJsx: true})
}

function markInCode(value: unknown): void {
  if (typeof value !== 'object' || value === null) return
  if (isTable(value) && value.type === 'JSXElement') markExplicit(value)
  for (const child of Object.values(value)) markInCode(child)
}
