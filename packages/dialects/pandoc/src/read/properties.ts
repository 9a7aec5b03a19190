import {
  addProperties,
  idsOf,
  isHiddenElement,
  languageTag,
  type Run,
  type Site
} from '@snekdown/core'
import type {Properties} from 'hast'
import type {Nodes, PhrasingContent} from 'mdast'
import {type Attributes, noAttributes} from '../attributes.ts'

/** As in Pandoc, any other key is a `data-` attribute. */
const htmlAttributes = new Set(['style', 'hidden', 'title', 'lang', 'dir', 'role', 'target', 'rel'])

/** Take the attributes off a node. */
export function takeAttributes(node: Nodes): Attributes {
  const {pandoc = noAttributes(), ...data} = node.data ?? {}
  if (Object.keys(data).length > 0) node.data = data
  else delete node.data
  return pandoc
}

/** Give a node an id, classes and other attributes, except the classes and keys in `used`. */
export function applyAttributes<Node extends Nodes>(
  run: Run,
  node: Node,
  {id, classes, values}: Attributes,
  site: Site,
  used: readonly string[] = []
): Node {
  if (id) node.id = isBareId(id) ? idsOf(run).unique(id.slice(0, -1)) : idsOf(run).claim(id, site)
  const properties: Properties = {}
  const className = classes.filter((name) => !used.includes(name))
  if (className.length > 0) properties.className = className

  for (const [key, value] of Object.entries(values)) {
    if (!used.includes(key) && /^[a-z][\w-]*$/i.test(key)) properties[propertyFor(key)] = value
  }
  return Object.keys(properties).length > 0 ? addProperties(node, properties) : node
}

/** For a node whose other attributes are options, and not HTML's. */
export function idAndVisibility({id, values}: Attributes): Attributes {
  return {id, classes: [], values: isHiddenElement('div', values) ? {style: 'display:none'} : {}}
}

/** Authors type a bare `#exm-` or `#eq:` on each thing that they only want numbered. */
export const isBareId = (id: string): boolean => /^[a-z]{2,3}[-:]$/.test(id)

export function languageOf({values}: Attributes): {lang?: string} {
  const lang = languageTag(values.lang ?? '')
  return lang ? {lang} : {}
}

function propertyFor(key: string): string {
  const name = key.toLowerCase()
  if (htmlAttributes.has(name)) return name
  const prefixed = /^(?:data|aria)-/.test(name) ? name : `data-${name}`
  return prefixed.replace(/-([a-z])/g, (_, letter: string) => letter.toUpperCase())
}

/** Take off a heading's or caption's text what names it: `{#id}`, `[]{#id}` or `\label{id}`. */
export function takeLabel(children: PhrasingContent[], takesSpan = true): Attributes {
  // Markdown keeps a pasted no-break space at the end of a line.
  const tail = children.at(-1)
  if (tail?.type === 'text' && tail.value.trim() === '') children.pop()
  // A caption's full stop may follow its id.
  const before = children.at(-2)
  if (
    tail?.type === 'text' &&
    /^\.\s*$/.test(tail.value) &&
    before?.type === 'pandocAttributes' &&
    before.data?.pandoc?.id
  ) {
    const words = children.at(-3)
    if (words?.type === 'text') words.value = words.value.trimEnd()
    children.splice(-2, 2, tail, before)
  }
  const last = children.at(-1)
  const isSpan = takesSpan && last?.type === 'pandocSpan' && last.children.length === 0
  const isLabel = isSpan || (last?.type === 'pandocAttributes' && !last.data?.pandoc?.format)
  const attributes = last && isLabel ? takeAttributes(last) : noAttributes()
  if (isLabel) children.pop()
  // Quarto's authors also type `{#id}{key=value}`.
  if (isLabel && children.at(-1)?.type === 'pandocAttributes') {
    const {id, classes, values} = takeLabel(children)
    attributes.id ??= id
    attributes.classes.push(...classes)
    Object.assign(attributes.values, values)
  }

  const labelOf = (node: PhrasingContent): string | undefined =>
    node.type === 'pandocTex' ? /^\\label\{([^{}]+)\}$/.exec(node.value)?.[1] : undefined
  const at = attributes.id ? -1 : children.findIndex(labelOf)
  if (at >= 0) attributes.id = children.splice(at, 1).map(labelOf)[0]

  const end = children.at(-1)
  if (end?.type === 'text') end.value = end.value.trimEnd()
  return attributes
}
