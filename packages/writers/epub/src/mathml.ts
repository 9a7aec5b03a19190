import {element} from '@snekdown/prepare'
import type {Element} from 'hast'

/** Browsers take these on any element; MathML 3, which EPUB follows, only on a few. */
const styleAttributes = ['displaystyle', 'scriptlevel']

/** An element of a browser's MathML as one that MathML 3 allows. */
export function asMathml3(node: Element): Element {
  const {tagName, properties} = node
  // Browsers ignore the attribute for a script that is not there.
  if (tagName === 'munder') delete properties.accent
  if (tagName === 'mover') delete properties.accentunder
  const moved = styleAttributes.filter((name) => properties[name] !== undefined)
  if (moved.length === 0 || tagName === 'math' || tagName === 'mstyle') return node

  const style = element('mstyle', Object.fromEntries(moved.map((name) => [name, properties[name]])))
  if (tagName === 'mtable' && properties.scriptlevel === undefined) return node
  for (const name of moved)
    if (tagName !== 'mtable' || name !== 'displaystyle') delete properties[name]
  if (tagName !== 'mtd') return {...style, children: [node]}
  return {...node, children: [{...style, children: node.children}]}
}
