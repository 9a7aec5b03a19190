import type {Element, Properties} from 'hast'
import {element} from './elements.ts'
import type {Attribute} from './types.ts'

const name = /^[\p{L}_][\p{L}\p{Nd}_-]*$/u
const cssColor =
  /^(?:[a-z]+|#(?:[\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})|(?:rgb|hsl)a?\([\d\s.,%/]+\))$/i
// All that MathML 3, and so EPUB, allows in `mathcolor`.
const mathColor =
  /^(?:#[\da-f]{3}|#[\da-f]{6}|aqua|black|blue|fuchsia|gray|green|lime|maroon|navy|olive|purple|red|silver|teal|white|yellow)$/i

/** Applies `color`, `class` or `id` to `content`, unless the value is not a colour or a name. */
export function withAttribute(attribute: Attribute, value: string, content: Element): Element {
  const properties = toProperties(attribute, value.trim())
  if (!properties) return content
  return element(attribute === 'color' ? 'mstyle' : 'mrow', [content], properties)
}

function toProperties(attribute: Attribute, value: string): Properties | undefined {
  switch (attribute) {
    case 'color':
      if (mathColor.test(value)) return {mathcolor: value}
      return cssColor.test(value) ? {style: `color:${value}`} : undefined
    case 'class': {
      const className = value.split(/\s+/)
      return className.every((part) => name.test(part)) ? {className} : undefined
    }
    case 'id':
      return name.test(value) ? {id: value} : undefined
  }
}
