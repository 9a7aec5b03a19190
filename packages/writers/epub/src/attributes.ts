import type {Element, Properties} from 'hast'
import {attributes, presentational} from './vocabulary.ts'

/** The attributes that EPUB allows on an HTML element. Those that only style it become CSS. */
export function htmlAttributes({tagName, properties}: Element, ownStyle = ''): Properties {
  const kept: Properties = {}
  const styles = [ownStyle]

  for (const [name, value] of Object.entries(properties)) {
    if (value === undefined || value === null || value === false) continue
    const text = String(value)
    const pattern = attributes.get(name) ?? attributes.get(`${tagName}.${name}`)
    if (pattern?.test(text) || /^data[A-Z][a-zA-Z\d]*$/.test(name)) kept[name] = value
    else if (/^[\w#%.]+$/.test(text)) styles.push(styleFor(tagName, name, text))
  }
  if (tagName === 'a') kept.id ??= properties.name
  if (tagName === 'bdo') kept.dir ??= 'ltr'
  if (tagName === 'img') kept.alt ??= ''
  if (properties.style) styles.push(String(properties.style))
  if (styles.some(Boolean)) kept.style = cleanStyle(styles.join(';'))
  return kept
}

const notForeign = /^(?:on|xmlns|aria(?:Labelled|Described)By|(?:(?:xLink)?href|style|role)$)/i

/** The attributes of SVG or MathML, without handlers and prefixes that nothing declares. */
export function foreignAttributes({properties}: Element, isSvg: boolean): Properties {
  const kept: Properties = {}
  for (const name in properties) {
    if (/^[a-z][\w-]*$/i.test(name) && !notForeign.test(name)) kept[name] = properties[name]
  }
  const {href, xLinkHref = href, style, role} = properties
  if (isSvg) Object.assign(kept, {xLinkHref, role: role === 'img' ? role : undefined})
  if (style) kept.style = cleanStyle(String(style))
  return kept
}

function styleFor(tagName: string, name: string, value: string): string {
  const property = presentational.get(name)
  if (name === 'align' && (tagName === 'img' || tagName === 'table')) {
    if (/^(?:left|right)$/i.test(value)) return `float:${value}`
    return tagName === 'table' ? 'margin-left:auto;margin-right:auto' : ''
  }
  const isSize = name === 'width' || name === 'height'
  return property ? `${property}:${value}${isSize && /^[\d.]+$/.test(value) ? 'px' : ''}` : ''
}

/** Leaves out what is no declaration, what loads a file, and what EPUB forbids. */
function cleanStyle(style: string): string | undefined {
  const declarations = style
    .replace(/url\((?!\s*["']?#)[^()]*\)/gi, '{}')
    .split(';')
    .map((declaration) => declaration.trim())
    .filter((declaration) => /^(?!direction\b|unicode-bidi\b)[\w-]+\s*:[^{}]+$/i.test(declaration))
  return declarations.join(';') || undefined
}
