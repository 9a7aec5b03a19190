import {isParent, plainText, text} from '@snekdown/core'
import type {Emphasis, Image, Link, PhrasingContent} from 'mdast'
import {hasClass, html, openingTag} from './html.ts'
import type {Links} from './links.ts'
import {texOf} from './tex.ts'

/** The elements that GitHub keeps. It drops `u`, and underlines `ins`. */
const tags = new Map([
  ['sub', 'sub'],
  ['sup', 'sup'],
  ['u', 'ins']
])

export function portableInlines(
  nodes: readonly PhrasingContent[],
  links: Links
): PhrasingContent[] {
  const joined: PhrasingContent[] = []
  for (const node of nodes.flatMap((each) => [...links.anchorFor(each), ...convert(each, links)])) {
    const last = joined.at(-1)
    // What needs an escape depends on its neighbours, so they must be one node.
    if (node.type === 'text' && last?.type === 'text') last.value += node.value
    else if (node.type === 'text') joined.push(text(node.value))
    else joined.push(node)
  }
  return joined
}

function convert(node: PhrasingContent, links: Links): PhrasingContent[] {
  if (node.type === 'emphasis' && node.data?.hName) return element(node, links)
  if (node.type === 'footnoteReference') return [links.labelled(node)]
  if (node.type === 'image') return [sized(node)]
  if (node.type === 'link') return [link(node, links)]

  // Labels of different files clash, so each reference becomes the link that it means.
  if (node.type === 'linkReference' || node.type === 'imageReference') {
    const {url = '', title} = links.definition(node.identifier) ?? {}
    return node.type === 'linkReference'
      ? [link({type: 'link', url, title, children: node.children}, links)]
      : [sized({type: 'image', url, title, alt: node.alt, data: node.data})]
  }

  if (!isParent(node)) return [{...node}]
  const children = portableInlines(node.children, links)
  return children.length > 0 ? [{...node, children}] : []
}

function element(node: Emphasis, links: Links): PhrasingContent[] {
  const {hName = '', hProperties} = node.data ?? {}
  if (hName === 'input') return [text(hProperties?.checked ? '☑' : '☐')]
  if (hName === 'math')
    return [html('$'), {type: 'inlineCode', value: texOf(node, true)}, html('$')]

  const children = portableInlines(node.children, links)
  if (hName === 'video') {
    const url = String(hProperties?.src)
    return [{type: 'link', url, children: plainText(children) ? children : [text(url)]}]
  }
  if (hasClass(node, 'snek-label')) return [{type: 'strong', children}]
  const tag = tags.get(hName)
  return tag ? [html(`<${tag}>`), ...children, html(`</${tag}>`)] : children
}

function link(node: Link, links: Links): Link {
  const long = node.children.find(({data}) => data?.hName === 'abbr')?.data?.hProperties?.title
  const title = node.title ?? (hasClass(node, 'snek-term') && long ? String(long) : undefined)
  return {type: 'link', url: node.url, title, children: portableInlines(node.children, links)}
}

/** GitHub drops styles, but keeps the attributes `width` and `height`. */
function sized({url, title, alt, data}: Image): PhrasingContent {
  const style = String(data?.hProperties?.style ?? '')
  const [width, height] = ['width', 'height'].map((name) => {
    const [, amount, unit] = new RegExp(`(?:^|;)${name}:([\\d.]+)([a-z%]+)`).exec(style) ?? []
    if (unit === '%') return `${amount}%`
    const scale = pixelsPer.get(unit ?? '')
    return scale === undefined ? undefined : String(Math.round(Number(amount) * scale))
  })
  if (width === undefined && height === undefined) return {type: 'image', url, title, alt}
  return html(
    openingTag('img', {src: url, alt: alt ?? '', title: title ?? undefined, width, height})
  )
}

const pixelsPer = new Map([
  ['px', 1],
  ['pt', 96 / 72],
  ['pc', 16],
  ['em', 16],
  ['rem', 16],
  ['mm', 96 / 25.4],
  ['cm', 96 / 2.54],
  ['in', 96]
])
