// What Docusaurus's own plugins and components need of Snekdown's elements.
import {slug, textElement} from '@snekdown/core'
import {attribute, fitImages} from '@snekdown/host-shared'
import {eachNode, idOf, isParent, setChildren, text} from '@snekdown/model'
import type {ElementContent} from 'hast'
import type {Heading, PhrasingContent, Root, RootContent} from 'mdast'
import {anchorDeclarations, jsxElement} from './mdx-nodes.ts'

/** Runs between Snekdown and Docusaurus's plugins. */
export function remarkFitTheme(): (tree: Root) => void {
  return (tree) => {
    const ids: string[] = []
    fitImages(tree)
    eachNode(tree, (node) => {
      const id = idOf(node)
      if (id && node.type !== 'heading') ids.push(id)
      ids.push(...idsIn(node.data?.hChildren))
      if (isParent(node) && node.children.some(({type}) => type === 'heading')) {
        const children: RootContent[] = node.children
        setChildren(
          node,
          children.flatMap((child) => (child.type === 'heading' ? fitHeading(child) : child))
        )
      }
    })
    if (ids.length > 0) tree.children.push(...anchorDeclarations(ids))
  }
}

/** The ids inside a formula, whose rows may have labels. */
function idsIn(nodes: readonly ElementContent[] = []): string[] {
  return nodes.flatMap((node) => {
    if (node.type !== 'element') return []
    const {id} = node.properties
    return [...(id ? [String(id)] : []), ...idsIn(node.children)]
  })
}

function fitHeading(heading: Heading): RootContent[] {
  const id = idOf(heading)
  heading.children = heading.children.map(asJsx)
  if (!id) return [heading]
  if (heading.depth === 1) {
    // The theme gives a heading of level 1 no id.
    const anchor = textElement('div', {id, className: ['snek-anchor']}, [])
    return [anchor, heading]
  }
  if (slug(id) !== id.toLowerCase()) {
    // Docusaurus takes the punctuation out of an id, unless it is given in its own syntax.
    delete heading.data?.hProperties?.id
    heading.children.push(text(`{#${id}}`))
  }
  return [heading]
}

/** Our elements travel as `emphasis` nodes, which the page's contents would set in italics. */
function asJsx(node: PhrasingContent): PhrasingContent {
  const {hName, hChildren, hProperties = {}} = node.data ?? {}
  if (node.type !== 'emphasis' || !hName || hChildren) return node
  const attributes = Object.entries(hProperties).map(([name, value]) => attribute(name, value))
  return Object.assign(jsxElement(hName, attributes, node.children.map(asJsx)), {id: idOf(node)})
}
