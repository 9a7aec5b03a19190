// What a writer must handle. A node such as a table's row is written by its parent, and is not here.
import type {RootContent} from 'mdast'
import type {BlockNodes} from './blocks.ts'
import type {BookNodes} from './book.ts'
import type {InlineNodes} from './inline.ts'
import type {MarkupNodes} from './markup.ts'

export type BlockType =
  | keyof (BlockNodes & BookNodes & MarkupNodes)
  | 'blockquote'
  | 'code'
  | 'definition'
  | 'footnoteDefinition'
  | 'heading'
  | 'html'
  | 'list'
  | 'paragraph'
  | 'table'
  | 'thematicBreak'

export type InlineType =
  | keyof InlineNodes
  | 'snekIndexMark'
  | 'snekRaw'
  | 'break'
  | 'delete'
  | 'emphasis'
  | 'footnoteReference'
  | 'html'
  | 'image'
  | 'imageReference'
  | 'inlineCode'
  | 'link'
  | 'linkReference'
  | 'strong'
  | 'text'

export type NodeType = BlockType | InlineType

/** A function for each of the node types `Needed`, and for any other that a writer wants. */
export type NodeHandlers<Context, Result, Needed extends RootContent['type'] = never> = Partial<
  Table<Context, Result, RootContent['type']>
> &
  Table<Context, Result, Needed>

type Table<Context, Result, Types extends RootContent['type']> = {
  [Type in Types]: (node: Extract<RootContent, {type: Type}>, context: Context) => Result
}

type Handler<Context, Result> = (node: RootContent, context: Context) => Result

/** The handler for a node. The table's type has checked that the two belong together. */
export function handlerFor<Context, Result>(
  handlers: NodeHandlers<Context, Result>,
  {type}: RootContent
): Handler<Context, Result> | undefined {
  return handlers[type] as Handler<Context, Result> | undefined
}
