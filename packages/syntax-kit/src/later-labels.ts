import {text} from '@snekdown/model'
import type {LinkReference, Root, RootContent} from 'mdast'
import {normalizeIdentifier} from 'micromark-util-normalize-identifier'

/** A line of ours as plain Markdown would read it: brackets, and the text around them. */
export type LabelLine = [before: string, label: string, after: string]

/**
 * A line is tokenized before any definition is known, yet a defined label wins. This makes the
 * from-markdown transform that gives such lines back.
 */
export function yieldToLabels(
  read: (node: RootContent) => LabelLine | undefined
): (tree: Root) => undefined {
  return (tree) => {
    const labels = new Set(
      tree.children.flatMap((node) => (node.type === 'definition' ? node.identifier : []))
    )
    if (labels.size === 0) return

    tree.children = tree.children.map((node) => {
      const [before = '', label, after = ''] = read(node) ?? []
      if (label === undefined) return node
      const identifier = normalizeIdentifier(label).toLowerCase()
      if (!labels.has(identifier)) return node
      const link: LinkReference = {
        type: 'linkReference',
        referenceType: 'shortcut',
        identifier,
        label,
        children: [text(label)]
      }
      const children = [...(before ? [text(before)] : []), link, ...(after ? [text(after)] : [])]
      return {type: 'paragraph', children, position: node.position}
    })
  }
}
