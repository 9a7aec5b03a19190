import {type Limits, limitProblem, Problem} from '@snekdown/core'
import type {Element, ElementContent, Properties} from 'hast'
import {rules} from '../rules.ts'
import {stylesFor} from './styles.ts'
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
  return {type: 'element', tagName: 'math', properties, children}

  function convert(node: TemmlNode, ancestors: TemmlNode[]): ElementContent[] {
    if (ancestors.length > limits.nesting * elementsPerLevel) throw limitProblem(limits, 'nesting')
    if (node.href !== undefined) {
      const reason = 'TeX cannot refer to a label. Use `$$$[id=KEY]`, and `[$KEY]` in the text'
      throw new Problem(rules['math-invalid'], reason)
    }
    if (node.text !== undefined) return [{type: 'text', value: node.text.replace(notXml, '\uFFFD')}]

    const parent = ancestors.at(-1)
    ancestors.push(node)
    // In a commutative diagram, temml gives an empty row something else for children.
    const below = Array.isArray(node.children) ? node.children : []
    const children = below.flatMap((child) => convert(child, ancestors))
    ancestors.pop()

    // A fragment, or an HTML span, which temml's stylesheet would fill.
    if (node.type === undefined) return children
    if (tokens.has(parent?.type ?? '')) return children
    return [
      {type: 'element', tagName: node.type, properties: propertiesOf(node, ancestors), children}
    ]
  }
}

function propertiesOf(node: TemmlNode, ancestors: readonly TemmlNode[]): Properties {
  const properties: Properties = {}
  for (const [name, value] of Object.entries(node.attributes ?? {})) {
    // `\label` must not take an id that the document may have too.
    if (name !== 'id' && value !== undefined) properties[name] = String(value)
  }
  const style = stylesFor(node, ancestors).join(';')
  if (style) properties.style = style
  return properties
}
