import type {Options} from 'mdast-util-to-markdown'
import type {SnekInlineMath, SnekMath} from './nodes.ts'

const inline = (node: SnekInlineMath): string => `$$${node.value}$$`

function block({metadata, value}: SnekMath): string {
  return [`$$$${metadata?.raw ?? ''}`, ...(value ? [value] : []), '$$$'].join('\n')
}

export const toMarkdown: Options = {
  handlers: {snekInlineMath: Object.assign(inline, {peek: (): string => '$'}), snekMath: block},
  unsafe: [
    {character: '$', after: '\\$', inConstruct: 'phrasing'},
    {character: '$', before: '\\$', inConstruct: 'phrasing'}
  ]
}
