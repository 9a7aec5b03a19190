import {isUrl, watchUrl} from '@snekdown/core'
import {element, elementsNamed} from '@snekdown/prepare'
import type {Element, ElementContent} from 'hast'
import {foreignAttributes, htmlAttributes} from './attributes.ts'
import {asMathml3} from './mathml.ts'
import {
  active,
  blocks,
  holdsBlocks,
  looks,
  parents,
  phrasing,
  replacements,
  textBlocks,
  unseen
} from './vocabulary.ts'

export interface CleanHandlers {
  /** The text of a `style` element, which no body may hold. */
  style(css: string): void
  leftOut(tagName: string): void
}

interface Context {
  parent: string
  /** Whether only text and its markup may stand here. */
  inText: boolean
}

/** Make a body valid XHTML that shows what a browser would show of it. */
export function cleanBody(body: Element, handlers: CleanHandlers): void {
  body.children = cleanAll(body.children, {parent: 'body', inText: false})

  function cleanAll(nodes: ElementContent[], context: Context): ElementContent[] {
    return nodes.flatMap((node) => {
      if (node.type === 'element') return clean(node, context)
      return node.type === 'text' ? node : []
    })
  }

  function clean(node: Element, context: Context): ElementContent[] {
    const {tagName, properties} = node
    if (tagName === 'svg' || tagName === 'math') return cleanForeign(node, tagName === 'svg')
    if (tagName === 'style') handlers.style(textIn(node))
    if (tagName === 'style' || unseen.has(tagName)) return []
    if (active.has(tagName) && !(tagName === 'input' && properties.type === 'checkbox')) {
      handlers.leftOut(tagName)
      return cleanAll(standIn(node), context)
    }

    let [name = tagName, style] = replacements.get(tagName) ?? []
    const isKnown = phrasing.has(name) || blocks.has(name)
    // To a browser an unknown element is a `span`, yet it may hold blocks.
    if (!isKnown) {
      const anchor = properties.id ? [element('span', {id: properties.id})] : []
      return [...anchor, ...cleanAll(node.children, context)]
    }
    if (parents.get(name)?.has(context.parent) === false || !isComplete(node)) {
      name = blocks.has(name) ? 'div' : 'span'
    }
    // Most often a tag that was never closed. Headings, lists and tables in it are to stay such.
    if (!context.inText && name !== 'a' && phrasing.has(name) && holdsBlocks(node)) {
      style = looks.get(name) ?? style
      name = 'div'
    }
    if (context.inText && blocks.has(name)) {
      name = 'span'
      style = `display:block;${style ?? ''}`
    }

    const inText = name === 'a' ? context.inText : phrasing.has(name) || textBlocks.has(name)
    node.tagName = name
    node.properties = htmlAttributes(node, style)
    node.children = arranged(name, cleanAll(node.children, {parent: name, inText}))
    return [node]
  }

  function cleanForeign(node: Element, isSvg: boolean): ElementContent[] {
    if (/^(?:script|foreignObject|annotation-xml)$/.test(node.tagName)) {
      handlers.leftOut(node.tagName.toLowerCase())
      return []
    }
    // Drawing programs leave their own elements, such as `sodipodi:namedview`.
    if (!/^[a-z][\w-]*$/i.test(node.tagName) || node.tagName === 'metadata') return []
    node.properties = foreignAttributes(node, isSvg)
    node.children = node.children.flatMap((child) => {
      if (child.type !== 'element') return child
      const isLink = node.tagName === 'mtext' && child.tagName === 'a'
      if (!isLink) return cleanForeign(child, isSvg)
      clean(child, {parent: 'span', inText: true})
      child.properties.xmlns = 'http://www.w3.org/1999/xhtml'
      return child
    })
    return [isSvg ? node : asMathml3(node)]
  }
}

/** Whether an element has the children that it must have. */
function isComplete({tagName, children}: Element): boolean {
  if (tagName !== 'dl' && tagName !== 'ruby') return true
  const names = children.filter(isSeen).map((node) => ('tagName' in node ? node.tagName : 'text'))
  if (tagName === 'ruby') return names.includes('rt')
  const pairs = names[0] === 'dt' && names.at(-1) === 'dd'
  return pairs && names.every((name) => name === 'dt' || name === 'dd')
}

/** Children in the shape that their parent demands. */
function arranged(parent: string, children: ElementContent[]): ElementContent[] {
  const is = (name: string) => (node: ElementContent) => 'tagName' in node && node.tagName === name

  if (parent === 'ul' || parent === 'ol') {
    return children.map((node) =>
      is('li')(node) || !isSeen(node) ? node : element('li', {style: 'display:block'}, [node])
    )
  }
  if (parent !== 'details' && parent !== 'figure') return children

  const name = parent === 'details' ? 'summary' : 'figcaption'
  const seen = children.filter(isSeen)
  const own = [seen[0], parent === 'figure' ? seen.at(-1) : undefined].find(
    (node) => node && is(name)(node)
  )
  for (const node of seen) {
    if (node !== own && node.type === 'element' && node.tagName === name) node.tagName = 'div'
  }
  return own || parent === 'figure' ? children : [element(name, {}, ['Details']), ...children]
}

/** A link to what would have played, or else the text that its author wrote for that case. */
function standIn(node: Element): ElementContent[] {
  if (/^(?:script|link|select|textarea)$/.test(node.tagName)) return []
  const {src, data, title} = node.properties
  const href = watchUrl(
    String(src ?? data ?? elementsNamed(node, 'source')[0]?.properties.src ?? '')
  )
  if (isUrl(href)) return [element('a', {href}, [String(title || href)])]
  return node.tagName === 'iframe' ? [] : node.children
}

function isSeen(node: ElementContent): boolean {
  return node.type === 'element' || (node.type === 'text' && node.value.trim() !== '')
}

function textIn({children}: Element): string {
  return children.map((node) => (node.type === 'text' ? node.value : '')).join('')
}
