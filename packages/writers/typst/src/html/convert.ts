// Raw HTML, and nodes that stand for an HTML element, as the nodes that mean the same.

import {type Run, type Site, shareOrigin, siteOf} from '@snekdown/core'
import {isParent, setChildren} from '@snekdown/model'
import {element} from '@snekdown/prepare'
import type {ElementContent, RootContent as HtmlNode} from 'hast'
import {fromHtml} from 'hast-util-from-html'
import type {Nodes, Root, RootContent} from 'mdast'
import {rules} from '../rules.ts'
import {fromElement, type Reading} from './elements.ts'

const comment = /^\s*<!--(?:(?!-->).)*-->\s*$/s
/** Elements are only a way for these types to reach HTML, and say nothing of their meaning. */
const carriers = new Set(['paragraph', 'blockquote', 'emphasis'])
/**
 * Markdown nodes among HTML are replaced by a comment, which keeps its place even in a table. It
 * stands for the nodes from its index up to the next HTML.
 */
const standIn: ElementContent = {type: 'comment', value: '\u00010'}

export function withoutHtml(run: Run, tree: Root): Root {
  const said = new Set<string>()
  return converted(tree)

  function converted<Node extends Nodes>(parent: Node): Node {
    if (!isParent(parent)) return parent
    const old: RootContent[] = parent.children
    const inner = old.flatMap((child) => {
      if (child.type === 'html') return comment.test(child.value) ? [] : child
      return child.type === 'text' ? child : fromNamed(converted(child))
    })
    const children = inner.some(({type}) => type === 'html') ? fromSiblings(inner) : inner
    if (children.length === old.length && children.every((child, at) => child === old[at])) {
      return parent
    }
    const copy = {...parent}
    setChildren(copy, children)
    shareOrigin(parent, copy)
    return copy
  }

  function fromNamed(node: RootContent): RootContent[] {
    const {hName, hProperties, hChildren} = node.data ?? {}
    if (!hName || !carriers.has(node.type) || !isParent(node)) return [node]
    const content = hChildren ?? [standIn]
    const made = element(hName, {...hProperties, id: node.id ?? hProperties?.id}, content)
    return read([made], node.children, () => node)
  }

  /** A tag may open in one node and close in a later one, so they are parsed together. */
  function fromSiblings(nodes: readonly RootContent[]): RootContent[] {
    const owners = new Map<number, RootContent>()
    let html = ''
    for (const [index, node] of nodes.entries()) {
      if (node.type === 'html') {
        for (const {index: at} of node.value.matchAll(/</g)) owners.set(html.length + at, node)
        html += node.value
      } else if (index === 0 || nodes[index - 1]?.type === 'html') html += `<!--\u0001${index}-->`
    }
    const first = nodes.find(({type}) => type === 'html')
    const {children} = fromHtml(html, {fragment: true})
    const used = new Set<RootContent>()
    const result = read(
      children,
      nodes,
      ({position}) => owners.get(position?.start.offset ?? -1) ?? first,
      used
    )
    // An unclosed `<textarea>` or `<!--` has swallowed these.
    return [...result, ...nodes.filter((node) => node.type !== 'html' && !used.has(node))]
  }

  function read(
    html: readonly HtmlNode[],
    originals: readonly RootContent[],
    ownerOf: (node: HtmlNode) => RootContent | undefined,
    used = new Set<RootContent>()
  ): RootContent[] {
    const siteFor = (node: HtmlNode): Site => {
      const owner = ownerOf(node)
      return (owner && siteOf(owner)) ?? {source: run.entry}
    }
    const reading: Reading = {
      all: (nodes) => nodes.flatMap(one),
      positionOf: (node) => ownerOf(node)?.position,
      lose(node, what) {
        if (said.has(what)) return
        said.add(what)
        const reason = `A typeset PDF leaves out ${what}, here and wherever else it stands. Write it in Markdown, or set \`pdf.engine = "chromium"\``
        run.report(rules['html-lost'], reason, siteFor(node))
      }
    }

    function one(node: HtmlNode): RootContent[] {
      if (node.type === 'element') return fromElement(node, reading)
      if (node.type === 'text') {
        const value = node.value.replace(/<!--\p{Cc}\d+-->/gu, '')
        return [{type: 'text', value, position: ownerOf(node)?.position}]
      }
      if (node.type !== 'comment' || !node.value.startsWith('\u0001')) return []
      const stretch: RootContent[] = []
      for (let at = Number(node.value.slice(1)); at < originals.length; at++) {
        const original = originals[at]
        if (!original || original.type === 'html' || used.has(original)) break
        used.add(original)
        stretch.push(original)
      }
      return stretch
    }

    return reading.all(html)
  }
}
