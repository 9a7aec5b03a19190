import {XmlElement} from '@rgrove/parse-xml'
import {findReferences, isSafeLink} from '@snekdown/core'
import {localName} from './xml.ts'

/** The elements that only draw. An animation could change a link, and a `foreignObject` holds HTML. */
const drawing = new Set(
  `svg g defs symbol use a switch view style title desc path rect circle ellipse line polyline polygon
  text tspan textPath image marker clipPath mask pattern linearGradient radialGradient stop filter
  feBlend feColorMatrix feComponentTransfer feComposite feConvolveMatrix feDiffuseLighting
  feDisplacementMap feDistantLight feDropShadow feFlood feFuncA feFuncB feFuncG feFuncR
  feGaussianBlur feImage feMerge feMergeNode feMorphology feOffset fePointLight feSpecularLighting
  feSpotLight feTile feTurbulence`.split(/\s+/)
)

/** The metadata of drawing programs, which is removed without a warning. */
const invisible = /^(?:metadata$|(?:sodipodi|inkscape|rdf|i|x|v):)/

/** Whether a URL leads to a part of the picture, or holds its own image or font. */
export const isSelfContained = (url: string): boolean =>
  /^\s*(?:#|$|data:(?:image|font|application\/(?:x-)?font|application\/octet-stream))/i.test(url)

/** Take out of a stranger's picture whatever could run or load. Returns the names of what went. */
export function disarm(element: XmlElement, removed = new Set<string>()): Set<string> {
  for (const [name, value] of Object.entries(element.attributes)) {
    if (isHarmless(localName(element.name), name, value)) continue
    delete element.attributes[name]
    removed.add(name)
  }
  element.children = element.children.filter((child) => {
    if (!(child instanceof XmlElement)) return true
    const name = localName(child.name)
    const isKept = drawing.has(name) && (name !== 'style' || isPlainStyle(child))
    if (isKept) disarm(child, removed)
    else if (!invisible.test(child.name)) removed.add(`<${child.name}>`)
    return isKept
  })
  return removed
}

function isHarmless(element: string, attribute: string, value: string): boolean {
  const name = localName(attribute)
  if (attribute.startsWith('xmlns')) return value !== 'http://www.w3.org/1999/xhtml'
  if (/^(?:on|src|ping$|base$)/i.test(name)) return false
  if (name !== 'href') return attribute !== name || !value.includes('(') || !loads(value)
  if (element === 'a') return isSafeLink(value)
  // Only an image treats what it loads as a picture, in which nothing runs.
  return /^(?:image|feImage)$/.test(element) ? isSelfContained(value) : value.startsWith('#')
}

function isPlainStyle({children, text}: XmlElement): boolean {
  return !children.some((child) => child instanceof XmlElement) && !loads(text)
}

/** An escape could hide a `url(`. */
function loads(css: string): boolean {
  if (css.includes('\\')) return true
  return findReferences(css).some(({kind, url}) => kind === 'import' || !isSelfContained(url))
}
