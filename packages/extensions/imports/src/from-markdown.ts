import {closes, current, opens, text} from '@snekdown/core'
import type {LinkReference, Root} from 'mdast'
import type {Extension} from 'mdast-util-from-markdown'
import {normalizeIdentifier} from 'micromark-util-normalize-identifier'

export const fromMarkdown: Extension = {
  enter: {
    snekImport: opens((value) => ({type: 'snekImport', path: '', value})),
    snekInlineImport: opens((value) => ({type: 'snekInlineImport', path: '', value}))
  },
  exit: {
    snekImportPath(token) {
      current(this, 'snekImport', 'snekInlineImport').path = this.sliceSerialize(token).trim()
    },
    snekImport: closes,
    snekInlineImport: closes
  },
  transforms: [yieldToLaterLabels]
}

/** A line is tokenized before the definitions below it are known, yet a defined label wins. */
function yieldToLaterLabels(tree: Root): undefined {
  const labels = new Set(
    tree.children.flatMap((node) => (node.type === 'definition' ? node.identifier : []))
  )
  if (labels.size === 0) return

  tree.children = tree.children.map((node) => {
    if (node.type !== 'snekImport' || node.metadata) return node
    const {path: label, position} = node
    const identifier = normalizeIdentifier(label).toLowerCase()
    if (!labels.has(identifier)) return node
    const link: LinkReference = {
      type: 'linkReference',
      referenceType: 'shortcut',
      identifier,
      label,
      children: [text(label)]
    }
    return {type: 'paragraph', children: [text('<'), link], position}
  })
}
