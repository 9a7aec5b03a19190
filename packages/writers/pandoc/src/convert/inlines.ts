import {decodeUrl, isUrl} from '@snekdown/core'
import type {CitedWork, InlineType, SnekStyled} from '@snekdown/model'
import {texOf} from '@snekdown/portable'
import {urlFromOutput} from '@snekdown/prepare'
import type {Emphasis, Image, ImageReference, Link, LinkReference, Nodes} from 'mdast'
import type {Attributes, Citation, Inline, Mark} from '../ast.ts'
import {attributes, link, marked, math, rawInline, span, words} from '../nodes.ts'
import {type Converter, contentOf, type Handlers} from './converter.ts'
import {footnote} from './footnotes.ts'

const markAs = (mark: Mark) => (node: Nodes, converter: Converter) =>
  marked(mark, contentOf(node, converter))

const spanOf = (name: string) => (node: Nodes, converter: Converter) => [
  span(attributes('', [name]), contentOf(node, converter))
]

/** Text as Pandoc's own nodes, which each of its writers knows. */
export const inlines: Handlers<Inline, InlineType> = {
  text: ({value}) => words(value),
  break: () => [{t: 'LineBreak'}],
  emphasis: (node, converter) =>
    node.data?.hName ? element(node, converter) : markAs('Emph')(node, converter),
  strong: markAs('Strong'),
  delete: markAs('Strikeout'),
  snekUnderline: markAs('Underline'),
  snekSuperscript: markAs('Superscript'),
  snekSubscript: markAs('Subscript'),
  snekStyled: styled,
  inlineCode: ({value}) => [{t: 'Code', c: [attributes(), value.replace(/\r\n?|\n/g, ' ')]}],
  html: ({value}) => [rawInline('html', value)],
  snekRaw: ({format, value}) => [rawInline(format, value)],
  link: hyperlink,
  linkReference: hyperlink,
  image,
  imageReference: image,
  footnoteReference: footnote,
  snekFormula: (node) => [math(texOf(node), node.display)],
  snekTick: ({checked}) => words(checked ? '☒' : '☐'),
  snekLabel: spanOf('label'),
  snekNumber: spanOf('header-section-number'),
  snekAbbreviation: ({long, children}, converter) => [
    span(attributes('', ['abbr'], {title: long}), converter.inlines(children))
  ],
  snekTarget: () => [],
  snekIndexMark: () => [],
  snekRef: ({target, children}, converter) =>
    linkTo(target, converter.inlines(children), converter),
  snekTermUse: ({target, children}, converter) =>
    linkTo(target, converter.inlines(children), converter),
  snekCite({works, raised, children}, converter) {
    const text = converter.inlines(children)
    return [{t: 'Cite', c: [works.map(citation), raised ? marked('Superscript', text) : text]}]
  }
}

/** A link within the document, or only its text if nothing has that id. */
export function linkTo(id: string | undefined, text: Inline[], converter: Converter): Inline[] {
  if (id === undefined || !converter.targets.has(id)) return text
  return [link(`#${id}`, text)]
}

export function destinationOf(
  node: Link | LinkReference | Image | ImageReference,
  {definitions}: Pick<Converter, 'definitions'>
): {url: string; title: string} {
  const found = 'url' in node ? node : definitions.get(node.identifier.toUpperCase())
  return {url: found?.url ?? '', title: found?.title ?? ''}
}

/** The id that a URL names, if it leads into the document. */
export function idIn(url: string): string | undefined {
  return url.startsWith('#') ? decodeUrl(url.slice(1)) : undefined
}

/** The id, classes and attributes that a dialect has given a node. */
export function attributesOf(
  node: Nodes,
  converter: Converter,
  classes: string[] = []
): Attributes {
  const {id: _, className = [], ...rest} = node.data?.hProperties ?? {}
  const pairs = Object.entries(rest).map(([name, value]) => [
    name
      .replace(/^(?:data|aria)[A-Z].*/, (all) => all.replace(/[A-Z]/g, '-$&').toLowerCase())
      .replace(/^data-(?=custom-style$)/, ''),
    String(value ?? '')
  ])
  const all = new Set([...classes, ...[className].flat().map(String)])
  return attributes(converter.takeId(node), [...all], Object.fromEntries(pairs))
}

export function hyperlink(node: Link | LinkReference, converter: Converter): Inline[] {
  const {url, title} = destinationOf(node, converter)
  const id = idIn(url)
  const text = converter.inlines(node.children)
  return [link(id === undefined ? urlFromOutput(url, converter.document) : `#${id}`, text, title)]
}

/** One that cannot be shown leaves its description. */
function image(node: Image | ImageReference, converter: Converter): Inline[] {
  const {url, title} = destinationOf(node, converter)
  const picture = converter.flavor.pictures.get(node)
  if (!picture) {
    if (!isUrl(url)) return words(node.alt ?? '')
    const text = words(node.alt || url)
    return converter.isInside('link', 'linkReference') ? text : [link(url, text)]
  }
  const size = attributes('', [], {width: picture.width, height: picture.height})
  // To Pandoc 2, this start of a title makes a figure.
  return [
    {t: 'Image', c: [size, words(node.alt ?? ''), [picture.url, title.replace(/^fig:/, ' $&')]]}
  ]
}

function styled(node: SnekStyled, converter: Converter): Inline[] {
  const {color, size, smallCaps, upright, children, data} = node
  const content = converter.inlines(children)
  const text = smallCaps ? marked('SmallCaps', content) : content
  if (data?.hProperties) return [span(attributesOf(node, converter), text)]
  const css = [
    color && `color:${color}`,
    size && `font-size:${size}`,
    upright && 'font-style:normal'
  ]
  const style = css.filter(Boolean).join(';')
  return style ? [span(attributes('', [], {style}), text)] : text
}

/** An HTML element of a dialect or of another plugin. */
function element(node: Emphasis, converter: Converter): Inline[] {
  const text = converter.inlines(node.children)
  if (node.data?.hName !== 'video') return [span(attributesOf(node, converter), text)]
  const url = String(node.data.hProperties?.src)
  return converter.inlines([
    {type: 'link', url, children: text.length > 0 ? node.children : [{type: 'text', value: url}]}
  ])
}

function citation({key, locators, author, narrative, prefix, suffix}: CitedWork): Citation {
  const after = [...locators.map(({label, value}) => `${label} ${value}`), suffix]
  const mode = narrative ? 'AuthorInText' : author ? 'NormalCitation' : 'SuppressAuthor'
  return {
    citationId: key,
    citationPrefix: words(prefix ?? ''),
    citationSuffix: words(after.map((part) => (part ? `, ${part}` : '')).join('')),
    citationMode: {t: mode},
    citationNoteNum: 0,
    citationHash: 0
  }
}
