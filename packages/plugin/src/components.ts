// Resolved nodes as MDX's elements, for the option `components`.
import {
  didYouMean,
  type Lowerings,
  lowerEquation,
  loweredTypes,
  lowerFormula,
  type RunOptions
} from '@snekdown/core'
import {hrefOf, isParent, type SnekEquation} from '@snekdown/model'
import type {Parents, RootContent} from 'mdast'

/** A node's parent is lowered before it is, so only standard types matter. */
const blockParents = new Set([
  'root',
  'blockquote',
  'list',
  'listItem',
  'footnoteDefinition',
  'mdxJsxFlowElement'
])

/** Throw a `TypeError` for a type that is spelt like one of ours, but is none. */
export function checkComponents(components: RunOptions['components'] = {}): void {
  const known = loweredTypes()
  for (const type of Object.keys(components)) {
    if (!type.startsWith('snek') || known.includes(type)) continue
    const hint = didYouMean(type.replace('Citation', 'Cite').replace('Reference', 'Ref'), known)
    throw new TypeError(`The option \`components\` names the unknown node \`${type}\`${hint}`)
  }
}

export function componentLowerings(components: RunOptions['components'] = {}): Lowerings {
  const entries = Object.entries(components).flatMap(([type, name]) => {
    const lower = (node: RootContent, {parent}: {parent: Parents}): RootContent[] => [
      toComponent(node, name ?? '', parent)
    ]
    return name ? [[type, lower]] : []
  })
  return {...(components.snekFormula && {snekEquation}), ...Object.fromEntries(entries)}
}

/** An equation without a number would be lowered together with its formula. */
function snekEquation(node: SnekEquation): RootContent[] {
  const lowered = lowerEquation(node)
  return lowered.data?.hName === 'div' ? [lowered] : node.children
}

function toComponent(node: RootContent, name: string, parent: Parents): RootContent {
  const attributes = Object.entries(propsOf(node)).flatMap(([key, value]) =>
    value === undefined ? [] : {type: 'mdxJsxAttribute', name: key, value: attributeValue(value)}
  )
  const type = blockParents.has(parent.type) ? 'mdxJsxFlowElement' : 'mdxJsxTextElement'
  // MDX's nodes are not among our types.
  return {type, name, attributes, children: childrenOf(node)} as object as RootContent
}

/** React keeps the prop `key` to itself, so that field is `name`. */
function propsOf(node: RootContent): Record<string, unknown> {
  const {type, children, position, data, mathml, key, url, ...fields}: Record<string, unknown> = {
    ...node
  }
  const href = node.type === 'snekRef' || node.type === 'snekTermUse' ? hrefOf(node) : url
  return {name: key, ...fields, href}
}

function childrenOf(node: RootContent): RootContent[] {
  if (node.type === 'snekFormula') return [lowerFormula(node)]
  return isParent(node) ? node.children : []
}

/** MDX compiles the ESTree of an expression, and not its text. */
function attributeValue(value: unknown): string | object {
  if (typeof value === 'string') return value
  const json = JSON.stringify(value)
  const identifier = (name: string): object => ({type: 'Identifier', name})
  const expression = {
    type: 'CallExpression',
    callee: {type: 'MemberExpression', object: identifier('JSON'), property: identifier('parse')},
    arguments: [{type: 'Literal', value: json}]
  }
  const body = [{type: 'ExpressionStatement', expression}]
  const estree = {type: 'Program', sourceType: 'module', body}
  return {type: 'mdxJsxAttributeValueExpression', value: json, data: {estree}}
}
