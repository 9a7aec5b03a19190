import {isParent, linkTo, mergeText, plainText, text} from '@snekdown/model'
import type {Emphasis, Image, PhrasingContent} from 'mdast'
import {html, openingTag} from './html.ts'
import type {Links} from './links.ts'
import {texOf} from './tex.ts'

export function portableInlines(
  nodes: readonly PhrasingContent[],
  links: Links
): PhrasingContent[] {
  // What needs an escape depends on its neighbours, so they must be one node.
  return mergeText(nodes.flatMap((node) => [...links.anchorFor(node), ...convert(node, links)]))
}

function convert(node: PhrasingContent, links: Links): PhrasingContent[] {
  const inner = (): PhrasingContent[] => portableInlines(isParent(node) ? node.children : [], links)
  const within = (tag: string): PhrasingContent[] => [
    html(`<${tag}>`),
    ...inner(),
    html(`</${tag}>`)
  ]
  switch (node.type) {
    case 'footnoteReference':
      return [links.labelled(node)]
    case 'image':
      return [sized(node)]
    case 'link':
      return [{type: 'link', url: node.url, title: node.title, children: inner()}]
    // Labels of different files clash, so each reference becomes the link that it means.
    case 'linkReference':
    case 'imageReference': {
      const {url = '', title} = links.definition(node.identifier) ?? {}
      return node.type === 'linkReference'
        ? [{type: 'link', url, title, children: inner()}]
        : [sized({...node, type: 'image', url, title})]
    }
    // GitHub drops `u`, and underlines `ins`.
    case 'snekUnderline':
      return within('ins')
    case 'snekSuperscript':
      return within('sup')
    case 'snekSubscript':
      return within('sub')
    case 'snekCite':
      return node.raised ? within('sup') : inner()
    case 'snekRef':
      return [linkTo(node.target, inner())]
    case 'snekTermUse': {
      const title = node.children.find((child) => child.type === 'snekAbbreviation')?.long
      return node.target ? [{...linkTo(node.target, inner()), title}] : inner()
    }
    case 'snekFormula':
      return [html('$'), {type: 'inlineCode', value: texOf(node, true)}, html('$')]
    case 'snekTick':
      return [text(node.checked ? '☑' : '☐')]
    case 'snekLabel':
      return [{type: 'strong', children: inner()}]
    case 'snekStyled':
    case 'snekAbbreviation':
    case 'snekNumber':
    case 'snekTarget':
      return inner()
    default: {
      if (!isParent(node)) return [{...node}]
      const children = inner()
      if (node.type === 'emphasis' && node.data?.hName) return element(node, children)
      return children.length > 0 || !marks.has(node.type) ? [{...node, children}] : []
    }
  }
}

/** Their markers would be read as text if nothing stood between them. */
const marks = new Set(['emphasis', 'strong', 'delete'])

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
