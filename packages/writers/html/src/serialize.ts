import type {Nodes} from 'hast'
import {toHtml} from 'hast-util-to-html'

export function serialize(tree: Nodes): string {
  return toHtml(tree, {allowDangerousHtml: true, characterReferences: {useNamedReferences: true}})
}
