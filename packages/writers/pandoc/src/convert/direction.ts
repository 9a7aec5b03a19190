import {plainText} from '@snekdown/model'
import type {Nodes} from 'mdast'
import type {Converter} from './converter.ts'

const rightToLeftLetter = /[\p{sc=Hebrew}\p{sc=Arabic}\p{sc=Syriac}\p{sc=Thaana}\p{sc=Nko}]/u

/** Whether a node reads from left to right in a document that does not. */
export function readsAgainstDocument(node: Nodes, {document}: Converter): boolean {
  if (document.direction === 'ltr') return false
  if (node.type === 'code' || node.type === 'inlineCode') return true
  return !rightToLeftLetter.test(/\p{L}/u.exec(plainText(node))?.[0] ?? '')
}
