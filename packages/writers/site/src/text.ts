import {isHiddenElement} from '@snekdown/core'
import {isElement} from '@snekdown/prepare'
import {hasClass} from '@snekdown/writer-html/toolkit'
import type {Element, Nodes} from 'hast'
import {asScript, formulaText, gapAround} from './reading.ts'

/** What a reader sees of a node, on one line. */
export function textOf(node: Nodes): string {
  return oneLine(wordsOf(node))
}

export function oneLine(text: string): string {
  return text.replace(/\s{2,}|[^\S ]/g, ' ').trim()
}

/** Whether an element is no part of the running text, as a script or a footnote's mark is not. */
export function isUnread(node: Element): boolean {
  const {dataFootnoteRef, dataFootnoteBackref} = node.properties
  return (
    node.tagName === 'script' ||
    node.tagName === 'style' ||
    isHiddenElement(node.tagName, node.properties) ||
    (dataFootnoteRef ?? dataFootnoteBackref) !== undefined ||
    hasClass(node, 'snek-qed')
  )
}

/** The text of an element whose layout has a meaning, such as a formula or an exponent. */
export function laidOutText(node: Element): string | undefined {
  const {tagName, children} = node
  if (tagName === 'math') return formulaText(node)
  if (tagName !== 'sup' && tagName !== 'sub') return undefined
  return asScript(children.map(wordsOf).join(''), tagName)
}

function wordsOf(node: Nodes): string {
  if (node.type === 'text') return node.value
  if (!isElement(node) || isUnread(node)) return ''
  const gap = gapAround(node.tagName)
  return laidOutText(node) ?? gap + node.children.map(wordsOf).join('') + gap
}
