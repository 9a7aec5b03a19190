import type {Element, ElementContent} from 'hast'
import {operatorAttributes} from './operators.ts'
import {attributeAsStyle, stylesFor} from './styles.ts'
import {tableAttributes} from './tables.ts'
import type {TemmlNode} from './types.ts'

type Attributes = Record<string, string>

/** An element in few bytes. Each use of a formula makes elements of its own from it. */
export type CompactElement = [name: string, attributes: Attributes, children: Compact[]]
type Compact = CompactElement | string

export class TooDeep extends Error {}

/** A level of TeX, such as a matrix, takes up to this many of MathML. */
const elementsPerLevel = 5

const tokens = new Set(['mi', 'mn', 'mo', 'ms', 'mtext'])

const countsChildren = /^m(?:su[bp]|subsup|frac|root|over|under|underover)$/

// XML cannot hold these, even as references.
const notXml = /[^\t\n\r\u0020-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu

export function mathElement(content: CompactElement[], source: string, display: boolean): Element {
  const properties = {
    xmlns: 'http://www.w3.org/1998/Math/MathML',
    ...(display && {display: 'block'}),
    alttext: source.replace(notXml, '\uFFFD')
  }
  return {type: 'element', tagName: 'math', properties, children: content.map(toHast)}
}

function toHast(node: Compact): ElementContent {
  if (typeof node === 'string') return {type: 'text', value: node}
  return {
    type: 'element',
    tagName: node[0],
    properties: {...node[1]},
    children: node[2].map(toHast)
  }
}

/** temml's tree as MathML that needs neither its stylesheet nor its script. */
export function compactMathml(tree: TemmlNode, maxNesting: number): CompactElement[] {
  const ancestors = [tree]
  const content: Compact[] = []
  for (const node of tree.type === 'math' ? (tree.children ?? []) : [tree]) add(node, content)
  return content.map((node) => (typeof node === 'string' ? ['mtext', {}, [node]] : node))

  function add(node: TemmlNode, siblings: Compact[]): void {
    if (ancestors.length > maxNesting * elementsPerLevel) throw new TooDeep()
    if (node.text !== undefined) {
      const text = node.text.includes('\u0338') ? negated(node.text) : node.text
      siblings.push(text.replace(notXml, '\uFFFD'))
      return
    }
    const {type} = node
    // A fragment, or an HTML span, which temml's stylesheet would fill, gives up its children.
    const children = type === undefined ? siblings : []
    ancestors.push(node)
    // In a commutative diagram, temml gives an empty row something else for children.
    if (Array.isArray(node.children))
      for (const child of node.children) addChild(child, node, children)
    ancestors.pop()
    if (type !== undefined) siblings.push(element(type, node, children))
  }

  /** A fragment that is a script or a base must stay one child. */
  function addChild(child: TemmlNode, parent: TemmlNode, children: Compact[]): void {
    if (child.type === undefined && countsChildren.test(parent.type ?? '')) {
      const parts: Compact[] = []
      add(child, parts)
      children.push(parts.length === 1 && parts[0] ? parts[0] : ['mrow', {}, parts])
    } else add(child, children)
  }

  function element(type: string, node: TemmlNode, children: Compact[]): CompactElement {
    const attributes = attributesOf(node, ancestors)
    // Unicode has one script alphabet, and a selector for the form that `\mathscr` has.
    if (type === 'mi' && node.classes?.includes('mathscr')) children.push('\uFE01')
    // A math font's prime is small and raised already.
    if (type === 'msup' && isPrimes(node.children?.at(-1))) return ['mrow', attributes, children]
    // A brace with a label on each side.
    if (children.length === 3 && (type === 'mover' || type === 'munder')) {
      return ['munderover', attributes, children]
    }
    if (!tokens.has(type) || children.every((child) => typeof child === 'string')) {
      return [type, attributes, children]
    }
    // A token may hold only text.
    const parts = children.map(
      (child): Compact => (typeof child === 'string' ? [type, {}, [child]] : child)
    )
    return ['mrow', attributes.style ? {style: attributes.style} : {}, parts]
  }
}

/** A font draws `∉` better than `∈` and a stroke. */
function negated(text: string): string {
  return text.replace('|\u0338', '∤').normalize()
}

function isPrimes(node: TemmlNode | undefined): boolean {
  return node?.type === 'mrow'
    ? Boolean(node.children?.length && node.children.every(isPrimes))
    : Boolean(node?.classes?.includes('tml-prime'))
}

/** Whether a prime is set in a superscript: over a subscript, or before a power. */
function isRaisedPrime(node: TemmlNode, ancestors: readonly TemmlNode[]): boolean {
  if (!node.classes?.includes('tml-prime')) return false
  const index = ancestors.findLastIndex(({type}) => type !== 'mrow')
  const {type, children} = ancestors[index] ?? {}
  const script = children?.at(-1)
  if (script !== (ancestors[index + 1] ?? node)) return false
  return type === 'msubsup' || (type === 'msup' && !isPrimes(script))
}

/** Undo a superscript's size and height, since the glyph is small and raised already. */
const raisedPrime = 'math-depth:add(-1);position:relative;top:0.36em;margin-top:-0.36em'

function attributesOf(node: TemmlNode, ancestors: readonly TemmlNode[]): Attributes {
  const attributes = tableAttributes(node)
  const styles = stylesFor(node, ancestors)
  if (isRaisedPrime(node, ancestors)) styles.push(raisedPrime)

  for (const name in node.attributes) {
    const value = node.attributes[name]
    if (value === undefined) continue
    const style = attributeAsStyle(node, name, String(value))
    if (style) styles.push(style)
    else attributes[name] = String(value)
  }
  if (node.type === 'mo') Object.assign(attributes, operatorAttributes(node, ancestors))
  if (styles.length > 0) attributes.style = styles.join(';')
  return attributes
}
