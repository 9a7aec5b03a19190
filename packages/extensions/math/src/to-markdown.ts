import type {Options} from 'mdast-util-to-markdown'
import type {SnekInlineMath, SnekMath} from './nodes.ts'

const inline = ({marker, value}: SnekInlineMath): string => (marker ? `$${value}$` : `$$${value}$$`)

function block({fence, metadata, value}: SnekMath): string {
  const marker = fence ?? '$$$'
  return [marker + (metadata?.raw ?? ''), ...(value ? [value] : []), marker].join('\n')
}

export const toMarkdown: Options = {
  handlers: {snekInlineMath: Object.assign(inline, {peek: (): string => '$'}), snekMath: block},
  unsafe: [
    {character: '$', after: '\\$', inConstruct: 'phrasing'},
    {character: '$', before: '\\$', inConstruct: 'phrasing'}
  ]
}
