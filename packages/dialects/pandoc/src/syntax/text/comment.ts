import {textConstruct} from '@snekdown/syntax-kit'

/** `<!-- text -->`. Unlike CommonMark's, it may hold blank lines inside a paragraph. */
export const comment = textConstruct('pandocComment', (scan, index) => {
  const end = scan.commentEnd(index)
  if (end === undefined) return undefined
  return {node: {type: 'html', value: scan.text.slice(index, end)}, end}
})
