import type {Element, Nodes, Parents, Properties, Root} from 'hast'
import {toHtml} from 'hast-util-to-html'
import {escaped, escapedValue} from './raw/escape.ts'

// hast-util-to-html makes an options object for every text and attribute, and copies the text of
// an element into each one around it. So the common cases are written here, and it gets the rest.

const setOf = (names: string): Set<string> => new Set(names.split(' '))

/** Elements that are foreign or obsolete, or whose content follows rules of its own. */
const unusual = setOf(
  'svg template iframe noembed noframes plaintext xmp basefont bgsound command frame image keygen param'
)
const rawText = setOf('script style')
const voids = setOf('area base br col embed hr img input link meta source track wbr')

/** The attributes of our own pages that take any text, by property. */
const textAttributes = new Map([
  ...[
    ...setOf('align alt content href id lang name popover src start style title type width'),
    ...setOf('accent accentunder alttext columnalign depth display displaystyle fence form height'),
    ...setOf('largeop linethickness lspace mathvariant maxsize minsize movablelimits rspace'),
    ...setOf('scriptlevel separator stretchy symmetric xmlns'),
    ...setOf('ariaLabel dataFootnoteBackref dataFootnoteRef dataFootnotes')
  ].map((key): [string, string] => [key, key.replace(/[A-Z]/g, '-$&').toLowerCase()]),
  ['ariaDescribedBy', 'aria-describedby'],
  ['charSet', 'charset'],
  ['className', 'class'],
  ['popoverTarget', 'popovertarget'],
  ['tabIndex', 'tabindex']
])

export function serialize(tree: Root): string {
  return serializer()(tree)
}

/** Makes a function from nodes to HTML, which gets quicker as their attributes repeat. */
export function serializer(): (node: Nodes) => string {
  const attributes = new Map<string, string>()
  return htmlOf

  function htmlOf(node: Nodes): string {
    if (node.type === 'text') return escaped(node.value)
    if (node.type === 'raw') return node.value
    if (node.type === 'root') return contentOf(node)
    if (node.type === 'doctype') return '<!doctype html>'
    return node.type === 'element' && !unusual.has(node.tagName) ? elementOf(node) : byLibrary(node)
  }

  function contentOf({children}: Parents): string {
    let html = ''
    for (let index = 0; index < children.length; index++) html += htmlOf(children[index] as Nodes)
    return html
  }

  function elementOf(node: Element): string {
    const {tagName, properties, children} = node
    let start = `<${tagName}`
    for (const key in properties) start += attributeOf(key, properties[key])
    const content = rawText.has(tagName)
      ? children.map((child) => (child.type === 'text' ? child.value : htmlOf(child))).join('')
      : contentOf(node)
    if (content === '' && voids.has(tagName.toLowerCase())) return `${start}>`
    return `${start}>${content}</${tagName}>`
  }

  function attributeOf(key: string, value: Properties[string]): string {
    if (value === undefined || value === null) return ''
    const name = textAttributes.get(key)
    if (name && value !== false && !Number.isNaN(value)) {
      const text = Array.isArray(value) ? value.join(' ').trim() : String(value)
      return value === true ? ` ${name}` : ` ${name}="${escapedValue(text)}"`
    }

    const identity = `${key} ${typeof value === 'string' ? `'${value}` : JSON.stringify(value)}`
    let html = attributes.get(identity)
    if (html === undefined) {
      const tag = byLibrary({
        type: 'element',
        tagName: 'b',
        properties: {[key]: value},
        children: []
      })
      html = tag.slice('<b'.length, -'></b>'.length)
      attributes.set(identity, html)
    }
    return html
  }
}

function byLibrary(node: Nodes): string {
  return toHtml(node, {allowDangerousHtml: true, characterReferences: {useNamedReferences: true}})
}
