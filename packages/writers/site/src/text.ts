import {isHiddenElement} from '@snekdown/core'
import {isElement} from '@snekdown/prepare'
import {hasClass} from '@snekdown/writer-html/toolkit'
import type {Element, Nodes} from 'hast'

const unseen = /^(?:script|style|annotation|annotation-xml)$/
const setApart =
  /^(?:p|div|li|dt|dd|td|th|pre|br|h[1-6]|figure|figcaption|blockquote|summary|text)$/

/** What a reader sees of a node, on one line. */
export function textOf(node: Nodes): string {
  return oneLine(wordsOf(node))
}

export function oneLine(text: string): string {
  return text.replace(/\s+/g, ' ').trim()
}

/** Whether an element is no part of the running text, as a script or a footnote's mark is not. */
export function isUnread(node: Element): boolean {
  const {dataFootnoteRef, dataFootnoteBackref} = node.properties
  return (
    unseen.test(node.tagName) ||
    isHiddenElement(node.tagName, node.properties) ||
    (dataFootnoteRef ?? dataFootnoteBackref) !== undefined ||
    hasClass(node, 'snek-qed')
  )
}

/** A space for an element whose text does not run on into its neighbours'. */
export function gapAround({tagName}: Element): string {
  return setApart.test(tagName) ? ' ' : ''
}

function wordsOf(node: Nodes): string {
  if (node.type === 'text') return node.value
  if (!isElement(node) || isUnread(node)) return ''
  return gapAround(node) + node.children.map(wordsOf).join('') + gapAround(node)
}
