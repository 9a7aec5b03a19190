/** By the name of a limit, the words that tell its message from the others. */
export const limitWords = {
  depth: 'levels of imports or templates',
  expansions: ' expansions.',
  nesting: 'levels of nesting',
  sourceBytes: 'bytes of expanded source'
}
