import type {Place} from '@snekdown/core'
import {plainText} from '@snekdown/model'
import type {Heading, PhrasingContent, RootContent} from 'mdast'

/** A command such as `\printindex` brings its own heading, unless the author has typed one. */
export function listHeading(
  children: PhrasingContent[],
  {ancestors, position}: Place,
  word = ''
): Heading[] {
  const siblings: RootContent[] = ancestors.at(-2)?.children ?? []
  const above = siblings[siblings.indexOf(ancestors.at(-1) as RootContent) - 1]
  const isTyped =
    above?.type === 'heading' && plainText(above).toLowerCase().includes(word.toLowerCase())
  return isTyped ? [] : [{type: 'heading', depth: 1, unnumbered: true, children, position}]
}
