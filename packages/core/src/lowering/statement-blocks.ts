import {type SnekStatement, text} from '@snekdown/model'
import type {BlockContent, Paragraph, PhrasingContent, Text} from 'mdast'
import {withMarkedFormula} from './proof-end.ts'

/** A statement's blocks, with its head run into the first and a proof's ∎ into the last. */
export function statementBlocks(
  statement: SnekStatement,
  styleHead: (head: PhrasingContent[]) => PhrasingContent,
  styleMark: (mark: Text) => PhrasingContent
): BlockContent[] {
  const [head, ...own] = statement.children
  const marked = withMarkedFormula(statement)
  const blocks = marked ?? own
  const start = styleHead([...head.children, text('.')])
  const [first] = blocks
  if (isText(first)) blocks[0] = {...first, children: [start, text(' '), ...first.children]}
  else blocks.unshift({type: 'paragraph', children: [start]})
  if (marked || statement.kind !== 'proof') return blocks

  const mark = styleMark(text('∎'))
  const last = blocks.at(-1)
  return isText(last)
    ? blocks.with(-1, {...last, children: [...last.children, text(' '), mark]})
    : [...blocks, {type: 'paragraph', children: [mark]}]
}

function isText(block: BlockContent | undefined): block is Paragraph {
  return block?.type === 'paragraph' && !block.centered && !block.data?.hName
}
