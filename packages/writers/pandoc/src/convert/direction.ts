import {startsRightToLeft} from '@snekdown/core'
import type {Nodes} from 'mdast'
import type {Converter} from './converter.ts'

/** Whether a node reads from left to right in a document that does not. */
export function readsAgainstDocument(node: Nodes, {document}: Converter): boolean {
  if (document.direction === 'ltr') return false
  if (node.type === 'code' || node.type === 'inlineCode') return true
  return !startsRightToLeft(node)
}
