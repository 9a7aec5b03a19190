import {
  handlerFor,
  hrefOf,
  type InlineType,
  isParent,
  mergeText,
  type NodeHandlers,
  plainText,
  type TextParent,
  text
} from '@snekdown/model'
import type {Delete, Emphasis, Image, PhrasingContent, Strong} from 'mdast'
import {html, openingTag} from './html.ts'
import type {Links} from './links.ts'
import type {LoweredType} from './lowerings.ts'
import {ownTex} from './tex-text.ts'

export function portableInlines(
  nodes: readonly PhrasingContent[],
  links: Links
): PhrasingContent[] {
  // What needs an escape depends on its neighbours, so they must be one node.
  return mergeText(
    nodes.flatMap((node) => [
      ...links.anchorFor(node),
      ...(handlerFor(handlers, node) ?? unchanged)(node, links)
    ])
  )
}

type Write = (node: TextParent, links: Links) => PhrasingContent[]

const content: Write = ({children}, links) => portableInlines(children, links)
const within =
  (tag: string): Write =>
  (node, links) => [html(`<${tag}>`), ...content(node, links), html(`</${tag}>`)]

/** Also for a host's own nodes, which its plugins write. */
function unchanged(node: PhrasingContent, links: Links): PhrasingContent[] {
  return [isParent(node) ? {...node, children: content(node, links)} : {...node}]
}

/** Its markers would be read as text if nothing stood between them. */
function mark(node: Emphasis | Strong | Delete, links: Links): PhrasingContent[] {
  const children = content(node, links)
  return children.length > 0 ? [{...node, children}] : []
}

const handlers: NodeHandlers<Links, PhrasingContent[], Exclude<InlineType, LoweredType>> = {
  text: unchanged,
  break: unchanged,
  inlineCode: unchanged,
  html: unchanged,
  emphasis: (node, links) =>
    node.data?.hName ? element(node, content(node, links)) : mark(node, links),
  strong: mark,
  delete: mark,
  footnoteReference: (node, links) => [links.labelled(node)],
  image: (node) => [sized(node)],
  link: (node, links) => [
    {type: 'link', url: node.url, title: node.title, children: content(node, links)}
  ],
  // Labels of different files clash, so each reference becomes the link that it means.
  linkReference(node, links) {
    const {url = '', title} = links.definition(node.identifier) ?? {}
    return [{type: 'link', url, title, children: content(node, links)}]
  },
  imageReference(node, links) {
    const {url = '', title} = links.definition(node.identifier) ?? {}
    return [sized({...node, type: 'image', url, title})]
  },
  // GitHub drops `u`, and underlines `ins`.
  snekUnderline: within('ins'),
  snekSuperscript: within('sup'),
  snekSubscript: within('sub'),
  snekCite: (node, links) => (node.raised ? within('sup') : content)(node, links),
  snekRef(node, links) {
    const [url, children] = [hrefOf(node), content(node, links)]
    return url ? [{type: 'link', url, children}] : children
  },
  snekTermUse(node, links) {
    const title = node.children.find((child) => child.type === 'snekAbbreviation')?.long
    const children = content(node, links)
    const url = hrefOf(node)
    return url ? [{type: 'link', url, title, children}] : children
  },
  snekFormula: (node) => [html('$'), {type: 'inlineCode', value: ownTex(node, true)}, html('$')],
  snekTick: ({checked}) => [text(checked ? '☑' : '☐')],
  snekLabel: (node, links) => [{type: 'strong', children: content(node, links)}],
  snekStyled: content,
  snekAbbreviation: content,
  snekNumber: content,
  snekTarget: () => []
}

/** An HTML element of a dialect or of another plugin. */
function element({data}: Emphasis, children: PhrasingContent[]): PhrasingContent[] {
  if (data?.hName !== 'video') return children
  const url = String(data.hProperties?.src)
  return [{type: 'link', url, children: plainText(children) ? children : [text(url)]}]
}

/** GitHub drops styles, but keeps the attributes `width` and `height`. */
function sized({url, title, alt, ...size}: Image): PhrasingContent {
  const [width, height] = [size.width, size.height].map((length = '') => {
    const [, amount, unit] = /^([\d.]+)([a-z%]+)/.exec(length) ?? []
    if (unit === '%') return length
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
