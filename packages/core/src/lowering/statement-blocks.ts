import {type SnekStatement, text} from '@snekdown/model'
import type {BlockContent, Paragraph, PhrasingContent, Text} from 'mdast'

/** A statement's blocks, with its head run into the first and a proof's ∎ into the last. */
export function statementBlocks(
  {kind, children: [head, ...blocks]}: SnekStatement,
  styleHead: (head: PhrasingContent[]) => PhrasingContent,
  styleMark: (mark: Text) => PhrasingContent
): BlockContent[] {
  const start = styleHead([...head.children, text('.')])
  const [first] = blocks
  if (isText(first)) blocks[0] = {...first, children: [start, text(' '), ...first.children]}
  else blocks.unshift({type: 'paragraph', children: [start]})
  if (kind !== 'proof') return blocks

  const mark = styleMark(text('∎'))
  const last = blocks.at(-1)
  return isText(last)
    ? blocks.with(-1, {...last, children: [...last.children, text(' '), mark]})
    : [...blocks, {type: 'paragraph', children: [mark]}]
}

function isText(block: BlockContent | undefined): block is Paragraph {
  return block?.type === 'paragraph' && !block.centered && !block.data?.hName
}
