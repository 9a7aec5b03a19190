import type {Element, ElementContent} from 'hast'
import {find, html, type Schema, svg} from 'property-information'

const namespaces = new Map([
  ['svg', ' xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink"'],
  ['math', ' xmlns="http://www.w3.org/1998/Math/MathML"']
])

/** Others get an end tag even when empty, since some readers parse a chapter as HTML. */
const selfClosing = new Set('br col hr img input item itemref link rootfile wbr'.split(' '))

/** What XML cannot hold, not even as a reference. */
const forbidden = /[^\t\n\r -~\u00A0-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu

const references: Record<string, string> = {'&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;'}

/** A value as XML will hold it, on one line. */
export function oneLine(value: string | undefined): string {
  return (value ?? '').replace(forbidden, '').replace(/\s+/g, ' ').trim()
}

export function toXml(root: Element): string {
  const doctype = root.tagName === 'html' ? '<!DOCTYPE html>\n' : ''
  return `<?xml version="1.0" encoding="UTF-8"?>\n${doctype}${serialize(root, html).replace(forbidden, '')}\n`
}

function serialize(node: ElementContent, outer: Schema): string {
  if (node.type === 'text') return node.value.replace(/[&<>]/g, reference)
  if (node.type !== 'element') return ''

  const {tagName, properties, children} = node
  const schema = tagName === 'svg' ? svg : outer
  let xml = `<${tagName}${namespaces.get(tagName) ?? ''}`
  for (const name in properties) {
    const value = properties[name]
    if (value === undefined || value === null || value === false) continue
    const {attribute, commaSeparated} = find(schema, name)
    const text = Array.isArray(value) ? value.join(commaSeparated ? ', ' : ' ') : String(value)
    xml += ` ${attribute}="${(value === true ? attribute : text).replace(/[&<>"\t\n\r]/g, reference)}"`
  }
  if (selfClosing.has(tagName)) return `${xml}/>`
  xml += '>'
  for (const child of children) xml += serialize(child, schema)
  return `${xml}</${tagName}>`
}

const reference = (character: string): string =>
  references[character] ?? `&#${character.charCodeAt(0)};`
