import {type Limits, limitProblem, Problem} from '@snekdown/core'
import type {Element, ElementContent, Properties} from 'hast'
import {rules} from '../rules.ts'
import {attributeAsStyle, stylesFor} from './styles.ts'
import type {TemmlNode} from './types.ts'

interface Formula {
  source: string
  display: boolean
  limits: Limits
}

/** A level of TeX, such as a matrix, takes up to this many of MathML. */
const elementsPerLevel = 5

const tokens = new Set(['mi', 'mn', 'mo', 'ms', 'mtext'])

// XML cannot hold these, even as references.
const notXml = /[^\t\n\r\u0020-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu

/** temml's tree as MathML that needs neither its stylesheet nor its script. */
export function mathElement(tree: TemmlNode, {source, display, limits}: Formula): Element {
  const properties = {
    xmlns: 'http://www.w3.org/1998/Math/MathML',
    ...(display && {display: 'block'}),
    alttext: source.replace(notXml, '\uFFFD')
  }
  const content = tree.type === 'math' ? (tree.children ?? []) : [tree]
  const children = content.flatMap((node) => convert(node, [tree]))
  return element('math', properties, children)

  function convert(node: TemmlNode, ancestors: TemmlNode[]): ElementContent[] {
    if (ancestors.length > limits.nesting * elementsPerLevel) throw limitProblem(limits, 'nesting')
    if (node.href !== undefined) {
      const reason = 'TeX cannot refer to a label. Use `$$$[id=KEY]`, and `[$KEY]` in the text'
      throw new Problem(rules['math-invalid'], reason)
    }
    if (node.text !== undefined) return [{type: 'text', value: node.text.replace(notXml, '\uFFFD')}]

    ancestors.push(node)
    // In a commutative diagram, temml gives an empty row something else for children.
    const below = Array.isArray(node.children) ? node.children : []
    const children = below.flatMap((child) => convert(child, ancestors))
    ancestors.pop()

    // A fragment, or an HTML span, which temml's stylesheet would fill.
    if (node.type === undefined) return children
    const properties = propertiesOf(node, ancestors)
    if (endsInPrimes(node)) return [withPrimesBeside(node, properties, children)]
    const holdsElements = children.some(({type}) => type === 'element')
    if (!tokens.has(node.type) || !holdsElements) return [element(node.type, properties, children)]

    // A token may hold only text.
    const parts = children.map((child) =>
      child.type === 'text' ? element(node.type ?? 'mtext', {}, [child]) : child
    )
    return [element('mrow', {style: properties.style}, parts)]
  }
}

function endsInPrimes({type, children}: TemmlNode): boolean {
  const isPrimes = (node: TemmlNode | undefined): boolean =>
    node?.type === 'mrow'
      ? Boolean(node.children?.length && node.children.every(isPrimes))
      : Boolean(node?.classes?.includes('tml-prime'))
  return (type === 'msup' || type === 'msubsup') && isPrimes(children?.at(-1))
}

/** A math font's prime is small and raised already. temml's own font has one for scripts. */
function withPrimesBeside(
  {type}: TemmlNode,
  properties: Properties,
  children: ElementContent[]
): Element {
  const base = children.slice(0, -1)
  const before = type === 'msubsup' ? [element('msub', {}, base)] : base
  return element('mrow', properties, [...before, ...children.slice(-1)])
}

function element(tagName: string, properties: Properties, children: ElementContent[]): Element {
  return {type: 'element', tagName, properties, children}
}

function propertiesOf(node: TemmlNode, ancestors: readonly TemmlNode[]): Properties {
  const properties: Properties = {}
  const styles = stylesFor(node, ancestors)

  for (const [name, value] of Object.entries(node.attributes ?? {})) {
    // `\label` must not take an id that the document may have too.
    if (name === 'id' || value === undefined) continue
    const style = attributeAsStyle(node, name, String(value))
    if (style) styles.push(style)
    else properties[name] = String(value)
  }
  return styles.length > 0 ? {...properties, style: styles.join(';')} : properties
}
