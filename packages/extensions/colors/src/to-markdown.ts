import type {Handle, Options} from 'mdast-util-to-markdown'
import type {SnekSpan} from './nodes.ts'

const span: Handle = (node: SnekSpan, _parent, state, info) => {
  const closer = node.closed ? '§[]' : ''
  const after = node.closed ? '§' : info.after
  return node.opener + state.containerPhrasing(node, {...info, before: ']', after}) + closer
}

export const toMarkdown: Options = {
  handlers: {snekSpan: Object.assign(span, {peek: (): string => '§'})}
}
