import type {Element, ElementContent} from 'xast'

/** `raw` is XML text, such as the author may have typed. */
export type Xml = ElementContent | {type: 'raw'; value: string}
export type Optional<Value> = Value | false | undefined
type Attributes = Record<string, Optional<string | number> | null>

export const schemas = 'http://schemas.openxmlformats.org'

/** For the root of each part that holds text. Raw XML may use the last three. */
export const namespaces = {
  'xmlns:w': `${schemas}/wordprocessingml/2006/main`,
  'xmlns:r': `${schemas}/officeDocument/2006/relationships`,
  'xmlns:m': `${schemas}/officeDocument/2006/math`,
  'xmlns:mc': `${schemas}/markup-compatibility/2006`,
  'xmlns:wp': `${schemas}/drawingml/2006/wordprocessingDrawing`,
  'xmlns:a': `${schemas}/drawingml/2006/main`,
  'xmlns:pic': `${schemas}/drawingml/2006/picture`,
  'xmlns:w15': 'http://schemas.microsoft.com/office/word/2012/wordml',
  'xmlns:v': 'urn:schemas-microsoft-com:vml',
  'xmlns:o': 'urn:schemas-microsoft-com:office:office',
  'xmlns:w10': 'urn:schemas-microsoft-com:office:word'
}

/** Attributes and children that are `false` or absent are left out. */
export function element(
  name: string,
  given: Attributes = {},
  children: readonly Optional<Xml>[] = [],
  prefix = ''
): Element {
  const attributes: Element['attributes'] = {}
  for (const key in given) {
    const value = given[key]
    if (value === undefined || value === null || value === false) continue
    attributes[key.includes(':') ? key : prefix + key] = String(value)
  }
  return {type: 'element', name, attributes, children: children.filter(Boolean) as ElementContent[]}
}

/** An element of WordprocessingML. It and its attributes get the prefix `w:`. */
export function w(
  name: string,
  attributes?: Attributes,
  children?: readonly Optional<Xml>[]
): Element {
  return element(`w:${name}`, attributes, children, 'w:')
}

/** A property such as `<w:jc w:val="center"/>`. With `true` it is a switch that is on. */
export function property(name: string, value: Optional<string | number | true>): Optional<Xml> {
  if (value === undefined || value === false) return false
  const attribute = value === true ? '' : ` w:val="${escaped(String(value), inAttribute)}"`
  return {type: 'raw', value: `<w:${name}${attribute}/>`}
}

/** A group of properties, unless it has none. Their order is fixed by Word's schema. */
export function properties(name: string, members: readonly Optional<Xml>[]): Optional<Element> {
  return members.some(Boolean) && w(name, {}, members)
}

export function text(value: string): Xml {
  return {type: 'text', value}
}

export function childrenOf(parent: Element | undefined, name?: string): Element[] {
  return (parent?.children ?? []).filter(
    (child): child is Element => child.type === 'element' && (!name || child.name === name)
  )
}

/** The first element along a path of names. */
export function find(parent: Element | undefined, ...path: string[]): Element | undefined {
  return path.reduce((outer, name) => childrenOf(outer, name)[0], parent)
}

/** Word 2013 and later read the first, and other programs the second. */
export function wordOrOthers(inWord: Xml[], inOthers: Xml[]): Element {
  return element('mc:AlternateContent', {}, [
    element('mc:Choice', {Requires: 'w15'}, inWord),
    element('mc:Fallback', {}, inOthers)
  ])
}

export function serialize(root: Element): string {
  const xml = `<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n${xmlOf(root)}`
  // biome-ignore lint/suspicious/noControlCharactersInRegex: XML does not allow these.
  return xml.replace(/[\0-\x08\v\f\x0E-\x1F\uFFFE\uFFFF]/g, '')
}

/** The element with its content as XML text, which takes a fraction of the memory. */
export function compacted(parent: Element): Element {
  return element(parent.name, parent.attributes, [{type: 'raw', value: contentOf(parent)}])
}

/** A book has 100,000 elements, for which `xast-util-to-xml` takes ten times as long. */
function xmlOf(node: Xml): string {
  if (node.type === 'raw') return node.value
  if (node.type === 'text') return escaped(node.value, inText)
  if (node.type !== 'element') return ''
  const {name, attributes, children} = node
  let tag = name
  for (const key in attributes) tag += ` ${key}="${escaped(attributes[key] ?? '', inAttribute)}"`
  return children.length > 0 ? `<${tag}>${contentOf(node)}</${name}>` : `<${tag}/>`
}

function contentOf({children}: Element): string {
  let xml = ''
  for (const child of children) xml += xmlOf(child)
  return xml
}

const inText = /[&<]|(?<=]])>/g
const inAttribute = /["&<>\t\n]/g

function escaped(value: string, signs: RegExp): string {
  // A replacement by a function is slow even where nothing matches.
  return value.search(signs) < 0 ? value : value.replace(signs, reference)
}

const reference = (sign: string): string => `&#x${sign.charCodeAt(0).toString(16).toUpperCase()};`
