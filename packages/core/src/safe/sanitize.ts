import {eachNode, text} from '@snekdown/model'
import type {Element} from 'hast'
import type {Data, Image, ImageReference, Link, LinkReference, Nodes, RootContent} from 'mdast'

import {siteOf} from '../origins.ts'
import {rules} from '../rules.ts'
import type {Run} from '../run.ts'
import type {Site} from '../source.ts'
import {type Place, type Visitor, walk} from '../walk.ts'
import {allowedProperties} from './attributes.ts'
import {active, safeElements} from './elements.ts'
import {isSafeImage, isSafeLink} from './urls.ts'

/** Leave a node only the element and attributes that safe mode allows. */
function cleanData(run: Run, node: Nodes, data: Data): void {
  const leaveOut = (name: string): void => {
    const site = siteOf(node) ?? {source: run.entry}
    run.report(rules['content-unsafe'], `\`${name}\` is left out in safe mode`, site)
  }
  if (data.hName && active.test(data.hName)) {
    leaveOut(`<${data.hName}>`)
    delete data.hName
  }
  if (data.hProperties) data.hProperties = allowedProperties(data.hProperties, leaveOut)
  if (data.hChildren) data.hChildren = safeElements(data.hChildren)
}

/** Take out of a finished tree whatever could run, or load something from another host. */
export function sanitize(run: Run): void {
  const definitions = new Map<string, string>()
  eachNode(run.tree, (node) => {
    if (node.type === 'definition' && !definitions.has(node.identifier)) {
      definitions.set(node.identifier, node.url)
    }
    if (node.type === 'snekFormula' && node.mathml)
      node.mathml = safeElements([node.mathml])[0] as Element
    if (node.data) cleanData(run, node, node.data)
  })

  const dropCode: Visitor<RootContent> = (_, place) => leaveOut('JavaScript', place)
  const unwrapTag: Visitor<RootContent> = (node, place) => {
    leaveOut('A JSX tag', place)
    return 'children' in node ? node.children : []
  }
  // MDX's nodes are not among our types.
  const mdx: Record<string, Visitor<RootContent>> = {
    mdxjsEsm: dropCode,
    mdxFlowExpression: dropCode,
    mdxTextExpression: dropCode,
    mdxJsxFlowElement: unwrapTag,
    mdxJsxTextElement: unwrapTag
  }

  walk(run, [
    mdx,
    {
      // A closing tag needs no message besides its opener's, and a comment none at all.
      html: ({value}, place) => (isEndTagOrComment(value) ? [] : leaveOut('Raw HTML', place)),
      snekRaw: ({format}, place) => leaveOut(`Raw ${format}`, place),
      link: checkLink,
      linkReference: checkLink,
      image: checkImage,
      imageReference: checkImage,
      definition: ({url}) => (isSafeLink(url) || isSafeImage(url) ? undefined : [])
    }
  ])

  function leaveOut(what: string, site: Site): [] {
    run.report(rules['content-unsafe'], `${what} is left out in safe mode`, site)
    return []
  }

  function urlOf(node: Link | LinkReference | Image | ImageReference): string {
    return 'url' in node ? node.url : (definitions.get(node.identifier) ?? '')
  }

  function checkLink(link: Link | LinkReference, place: Place): RootContent[] | undefined {
    if (isSafeLink(urlOf(link))) return undefined
    leaveOut("This link's URL", place)
    return link.children
  }

  /** A remote image becomes a link to it, which the reader may follow or not. */
  function checkImage(image: Image | ImageReference, place: Place): RootContent[] | undefined {
    const url = urlOf(image)
    if (isSafeImage(url)) return undefined
    leaveOut('An image from elsewhere', place)
    const inLink = place.ancestors.some(({type}) => type === 'link' || type === 'linkReference')
    if (inLink || !isSafeLink(url)) return [text(image.alt ?? '')]
    return [{type: 'link', url, children: [text(image.alt || url)]}]
  }
}

/** Only decides whether to warn, so the HTML tokenizer need not be in every browser bundle. */
function isEndTagOrComment(html: string): boolean {
  if (html.startsWith('</')) return html.indexOf('>') === html.trimEnd().length - 1
  const comments = html.split('-->')
  return !comments.pop()?.trim() && comments.every((part) => /^\s*<!--(?!-?>)/.test(part))
}
