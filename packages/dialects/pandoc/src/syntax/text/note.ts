import {textConstruct} from '@snekdown/syntax-kit'

/** `^[A note.]`. `^[1](url)^` is a raised link instead. */
export const note = textConstruct('pandocNote', (scan, index) => {
  const end = scan.text[index + 1] === '[' ? scan.bracketEnd(index + 1) : undefined
  if (end === undefined || scan.text[scan.groupEnd(end) ?? -1] === '^') return undefined
  return {node: {type: 'pandocNote', children: []}, end, inner: [index + 2, end - 1]}
})
