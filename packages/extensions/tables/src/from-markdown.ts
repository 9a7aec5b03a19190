import {eachBlock, endOf, isParent, startOf} from '@snekdown/model'
import {closes, opens, yieldToLabels} from '@snekdown/syntax-kit'
import type {Root, RootContent, TableCell} from 'mdast'
import type {Extension} from 'mdast-util-from-markdown'

export const fromMarkdown: Extension = {
  enter: {snekTableCaption: opens((value) => ({type: 'snekTableCaption', value}))},
  exit: {snekTableCaption: closes},
  transforms: [
    yieldToLabels((node) =>
      node.type === 'snekTableCaption' ? ['', node.value.slice(1, -1), ''] : undefined
    ),
    findMergeMarks
  ]
}

/** As text, a mark would gain or lose its backslash when it is written back. */
function findMergeMarks(tree: Root): undefined {
  eachBlock(tree, (parent) => {
    if (!isParent(parent)) return
    let above: RootContent | undefined
    for (const node of parent.children) {
      const pairs = above?.type === 'snekTableCaption' ? above.metadata?.pairs : undefined
      if (node.type === 'table' && pairs?.some(({key}) => key === 'merge')) {
        for (const row of node.children) row.children.forEach(keepAsTyped)
      }
      above = node
    }
  })
}

function keepAsTyped(cell: TableCell): void {
  const [only, more] = cell.children
  if (only?.type !== 'text' || more || !/^[<^]$/.test(only.value)) return
  const value = endOf(only) - startOf(only) > 1 ? `\\${only.value}` : only.value
  cell.children = [{type: 'snekMergeMark', value, position: only.position}]
}
