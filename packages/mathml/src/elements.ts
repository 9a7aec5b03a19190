// Reading MathML elements.
import type {Element, ElementContent} from 'hast'

/** They guide screen readers and fonts, and have no glyph. */
const invisible = /[\u200b\u2061-\u2064]|\p{Variation_Selector}/gu

export function partsOf({children}: Element): Element[] {
  return children.filter((node) => node.type === 'element')
}

export function textOf(node: ElementContent): string {
  return node.type === 'element'
    ? node.children.reduce((text, child) => text + textOf(child), '')
    : node.value
}

export function visibleText(node: Element | undefined): string {
  return node ? textOf(node).replace(invisible, '') : ''
}

export function attribute(node: Element | undefined, name: string): string | undefined {
  const value = node?.properties[name]
  return value === undefined || value === null ? undefined : String(value)
}

/** The last value that an element's style gives a property. */
export function styleOf(node: Element, property: string): string | undefined {
  return attribute(node, 'style')
    ?.split(';')
    .findLast((one) => one.startsWith(`${property}:`))
    ?.slice(property.length + 1)
    .trim()
}

/** The element inside rows that hold nothing else. */
export function unwrapped(node: Element): Element {
  const [only, second] = partsOf(node)
  const isWrapper = node.tagName === 'math' || (node.tagName === 'mrow' && !node.properties.style)
  return isWrapper && only && !second ? unwrapped(only) : node
}

export function isStretchy(node: Element | undefined): boolean {
  return node?.tagName === 'mo' && attribute(node, 'stretchy') === 'true'
}

/** A bracket that grows with what it encloses. */
export function isFence(node: Element | undefined): boolean {
  if (node?.tagName !== 'mo' || attribute(node, 'minsize')) return false
  if (attribute(node, 'fence') === 'true') return attribute(node, 'stretchy') !== 'false'
  return isStretchy(node) && /^[\p{Ps}\p{Pe}|∣∥‖/\\]$/u.test(textOf(node))
}
