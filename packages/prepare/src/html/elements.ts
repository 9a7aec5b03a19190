// What each HTML element means in the model.
import {languageTag, watchUrl} from '@snekdown/core'
import {isParent, plainText, text} from '@snekdown/model'
import type {Element, RootContent as HtmlNode} from 'hast'
import {toHtml} from 'hast-util-to-html'
import type {BlockContent, Heading, RootContent} from 'mdast'
import {asBlocks, isBlock, marked, withId} from './flow.ts'
import {descriptionList, list} from './lists.ts'
import type {Reader} from './reader.ts'
import {
  alignmentOf,
  applyTextStyle,
  hasUnreadCss,
  styleOf,
  unreadCss,
  withPageBreaks
} from './styles.ts'

type Handler = (element: Element, reader: Reader) => RootContent[]

const content: Handler = ({children}, reader) => reader.read(children)

const blocks = (element: Element, reader: Reader): BlockContent[] =>
  asBlocks(content(element, reader), reader.inText)

const mark =
  (
    type: 'emphasis' | 'strong' | 'delete' | 'snekUnderline' | 'snekSuperscript' | 'snekSubscript'
  ): Handler =>
  (element, reader) =>
    marked(content(element, reader), (children) => ({type, children}), reader.inText)

const between =
  (opener: string, closer: string): Handler =>
  (element, reader) => [text(opener), ...content(element, reader), text(closer)]

const handlersByTags: Record<string, Handler> = {
  'em i cite dfn var': mark('emphasis'),
  'strong b mark': mark('strong'),
  'del s strike': mark('delete'),
  'u ins': mark('snekUnderline'),
  sup: mark('snekSuperscript'),
  sub: mark('snekSubscript'),
  q: between('“', '”'),
  rt: between('(', ')'),
  'code kbd samp tt': (element, reader) => content(element, reader).map(asCode),
  'span abbr acronym time data bdi bdo font small big label picture ruby nobr noscript': content,
  'meta link base source track wbr': () => [],
  'rp title template': discard,
  'script style textarea': (element, reader) => discard(reported(element, reader), reader),
  a: (element, reader) => linkTo(element.properties.href, content(element, reader), reader),
  'video audio iframe embed object': media,
  img: image,
  svg: drawing,
  math: formula,
  input: field,
  select: choices,
  br: () => [{type: 'break'}],
  hr: () => [{type: 'thematicBreak'}],
  'p div center section article aside header footer main nav address hgroup': blocks,
  'details summary figure figcaption fieldset legend li dt dd': blocks,
  blockquote: (element, reader) => [{type: 'blockquote', children: blocks(element, reader)}],
  'h1 h2 h3 h4 h5 h6': heading,
  pre: preformatted,
  'ul ol menu': list,
  dl: descriptionList
}

const handlers = new Map(
  Object.entries(handlersByTags).flatMap(([tags, handler]) =>
    tags.split(' ').map((tag) => [tag, handler])
  )
)

export function readElement(element: Element, reader: Reader): RootContent[] {
  const {tagName, properties} = element
  const {inText} = reader
  const style = new Map([
    ...(properties.color ? [['color', String(properties.color)] as const] : []),
    ...(tagName === 'small' ? [['font-size', '85%'] as const] : []),
    ...styleOf(properties)
  ])
  if (hasUnreadCss(style) && tagName !== 'svg') reader.lose(unreadCss)
  const meaning = (handlers.get(tagName) ?? unknown)(element, reader)
  const styled = applyTextStyle(meaning, style, inText)
  const isCentered = tagName === 'center' || alignmentOf(properties) === 'center'
  const id = properties.id ?? (tagName === 'a' ? properties.name : undefined)
  const nodes = inLanguage(isCentered ? styled.map(centered) : styled, properties.lang, inText)
  return withPageBreaks(withId(nodes, id?.toString(), inText), style)
}

function inLanguage(nodes: RootContent[], tag: unknown, inText: boolean): RootContent[] {
  const lang = typeof tag === 'string' && languageTag(tag)
  if (!lang) return nodes
  // Only a group gives whole paragraphs their direction.
  if (!inText && nodes.some((node) => isBlock(node, false)))
    return [{type: 'snekGroup', lang, children: asBlocks(nodes, false)}]
  return marked(nodes, (children) => ({type: 'snekStyled', lang, children}), inText)
}

function centered(node: RootContent): RootContent {
  return node.type === 'paragraph' || node.type === 'heading' ? {...node, centered: true} : node
}

function reported(element: Element, reader: Reader): Element {
  reader.lose(`the element \`<${element.tagName}>\``)
  return element
}

function unknown(element: Element, reader: Reader): RootContent[] {
  return content(reported(element, reader), reader)
}

/** The Markdown after a tag that is never closed is not meant as its content, and stays. */
function discard(element: Element, reader: Reader): RootContent[] {
  if (reader.isClosed(element)) content(element, reader)
  return []
}

function asCode(node: RootContent): RootContent {
  if (node.type === 'text')
    return {...node, type: 'inlineCode', value: node.value.replace(/[ \t\r\n]+/g, ' ')}
  return isParent(node) ? ({...node, children: node.children.map(asCode)} as RootContent) : node
}

function linkTo(url: unknown, nodes: RootContent[], reader: Reader): RootContent[] {
  if (!url) return nodes
  const position = reader.position()
  return marked(
    nodes,
    (children) => ({type: 'link', url: String(url), children, position}),
    reader.inText
  )
}

/** As on a printed form: a box to tick, or a line to write on. */
function field(element: Element, reader: Reader): RootContent[] {
  const {type = 'text', checked, value} = element.properties
  const tick: RootContent = {type: 'snekTick', checked: Boolean(checked)}
  if (type === 'checkbox') return [tick]
  if (type === 'radio') return [text(' '), tick]
  return type === 'text' && !value ? [text('_'.repeat(8))] : unknown(element, reader)
}

function choices(element: Element, reader: Reader): RootContent[] {
  const options = element.children.map((node) =>
    node.type === 'element' ? content(node, reader) : reader.read([node])
  )
  const shown = options.filter((nodes) => plainText(nodes).trim() !== '')
  return [
    text('('),
    ...shown.flatMap((nodes, at) => (at > 0 ? [text(' / '), ...nodes] : nodes)),
    text(')')
  ]
}

/** A link to what it would play or show. */
function media(element: Element, reader: Reader): RootContent[] {
  const [source] = [element, ...element.children].flatMap((node) =>
    node.type === 'element' && node.tagName !== 'img'
      ? (node.properties.src ?? node.properties.data ?? [])
      : []
  )
  const url = source && watchUrl(String(source))
  const fallback = unknown(element, reader)
  return !url || plainText(fallback).trim()
    ? linkTo(url, fallback, reader)
    : [...fallback, ...linkTo(url, [text(String(url))], reader)]
}

function image({properties}: Element, reader: Reader): RootContent[] {
  const style = styleOf(properties)
  const [width, height] = ['width', 'height'].map((name) =>
    (style.get(name) ?? properties[name]?.toString())?.replace(/\d$/, '$&px')
  )
  const [url = '', alt, title] = [properties.src, properties.alt, properties.title].map((value) =>
    value?.toString()
  )
  return [{type: 'image', url, alt, title, width, height, position: reader.position()}]
}

function drawing(element: Element, reader: Reader): RootContent[] {
  const position = reader.position()
  const properties = {...element.properties, xmlns: 'http://www.w3.org/2000/svg'}
  const source = toHtml(
    {...reader.withText(element), properties},
    {space: 'svg', closeEmptyElements: true}
  )
  const url = `data:image/svg+xml;base64,${Buffer.from(source).toString('base64')}`
  return [{type: 'image', url, alt: element.properties.ariaLabel?.toString(), position}]
}

function formula(element: Element, reader: Reader): RootContent[] {
  const position = reader.position()
  const mathml = reader.withText(element)
  const display = element.properties.display === 'block'
  return [{type: 'snekFormula', notation: 'tex', value: textOf(mathml), display, mathml, position}]
}

function textOf(node: HtmlNode): string {
  if (node.type === 'element') return node.children.map(textOf).join(' ')
  return node.type === 'text' ? node.value : ''
}

/** It has no number, and is not in the contents. */
function heading(element: Element, reader: Reader): RootContent[] {
  const depth = Number(element.tagName[1]) as Heading['depth']
  const position = reader.position()
  const [first, ...rest] = blocks(element, reader)
  if (first?.type !== 'paragraph') return first ? [first, ...rest] : []
  return [
    {type: 'heading', depth, children: first.children, data: {snekHidden: true}, position},
    ...rest
  ]
}

function preformatted(element: Element, reader: Reader): RootContent[] {
  const position = reader.position()
  // Inside it, `<code>` would fold the spaces.
  const inner = element.children.flatMap((child) =>
    child.type === 'element' && child.tagName === 'code' ? child.children : child
  )
  const nodes = reader.read(inner)
  if (nodes.some((node) => isBlock(node, reader.inText))) return asBlocks(nodes, reader.inText)
  const value = nodes.map((node) => (node.type === 'break' ? '\n' : plainText(node))).join('')
  return [{type: 'code', value: value.trimEnd(), position}]
}
