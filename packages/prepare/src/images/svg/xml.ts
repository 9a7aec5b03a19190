import {parseXml, type XmlDocument, XmlElement, XmlText} from '@rgrove/parse-xml'
import {decode} from '@snekdown/core'

/** Drawing programs use entities for a few short strings. */
const mostEntityCharacters = 2 ** 24

/** Throws if the file is not well-formed XML, of which browsers show nothing. */
export function readXml(bytes: Buffer, name: string): XmlDocument {
  const declared = /^<\?xml[^>]*\sencoding=["'](?!utf)([\w-]+)/i.exec(
    bytes.toString('latin1', 0, 200)
  )
  // Browsers refuse white space before the declaration, which the parser would too.
  const text = decode(bytes, name, declared?.[1]).text.trimStart()
  const definitions = text.matchAll(/<!ENTITY\s+([\w.-]+)\s+(?:"([^"<]*)"|'([^'<]*)')/g)
  const entities = new Map(Array.from(definitions, ([, key, a, b]) => [`&${key};`, a ?? b]))
  entities.set('&nbsp;', '\u00a0')
  let expanded = 0

  return parseXml(text, {
    resolveUndefinedEntity(entity) {
      const value = entities.get(entity)
      expanded += value?.length ?? 0
      return expanded > mostEntityCharacters ? undefined : value
    }
  })
}

/** An element as UTF-8 text that needs no DTD. Comments and processing instructions are left out. */
export function writeXml({name, attributes, children}: XmlElement): string {
  const pairs = Object.entries(attributes).map(
    ([key, value]) => ` ${key}="${escaped(value, /[&<"\t\n\r]/g)}"`
  )
  const content = children.map((child) => {
    if (child instanceof XmlElement) return writeXml(child)
    return child instanceof XmlText ? escaped(child.text, /[&<>]/g) : ''
  })
  return `<${name}${pairs.join('')}>${content.join('')}</${name}>`
}

function escaped(text: string, special: RegExp): string {
  return text.replace(special, (character) => `&#${character.charCodeAt(0)};`)
}

/** An element and all below it, parents first. */
export function elementsIn(element: XmlElement, found: XmlElement[] = []): XmlElement[] {
  found.push(element)
  for (const child of element.children) if (child instanceof XmlElement) elementsIn(child, found)
  return found
}

/** A name without its namespace's prefix. */
export function localName(name: string): string {
  return name.slice(name.indexOf(':') + 1)
}
