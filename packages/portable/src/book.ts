import type {Lowerings} from '@snekdown/core'
import {statementBlocks} from '@snekdown/core'
import {plainText, type SnekCaption} from '@snekdown/model'
import type {Paragraph, PhrasingContent} from 'mdast'

export const book = {
  snekDivision: () => [],
  snekStatement: (statement) => statementBlocks(statement, bold, (mark) => mark),
  // GitHub's alert, which shows its variant's English name by itself.
  snekCallout({variant, children: [head, ...blocks]}) {
    const marker: Paragraph = {
      type: 'paragraph',
      children: [{type: 'html', value: `[!${variant.toUpperCase()}]`}]
    }
    const title = plainText(head).toLowerCase() === variant ? [] : [titleOf(head)]
    return [{type: 'blockquote', children: [marker, ...title, ...blocks]}]
  },
  snekAbstract: ({children: [head, ...blocks]}) => [titleOf(head), ...blocks]
} satisfies Lowerings

function titleOf(head: SnekCaption): Paragraph {
  return {type: 'paragraph', children: [bold(head.children)]}
}

/** A label is bold by itself, and must not be so twice. */
function bold(nodes: PhrasingContent[]): PhrasingContent {
  const children = nodes.flatMap((node) => (node.type === 'snekLabel' ? node.children : [node]))
  return {type: 'strong', children}
}
