// A resolved document as GFM, with no more HTML than GitHub keeps.
import {lower, type Run, type Section, sectionsOf} from '@snekdown/core'
import type {Root} from 'mdast'
import type {ConstructName, Join, Options} from 'mdast-util-to-markdown'
import {portableBlocks} from './blocks.ts'
import {Links} from './links.ts'
import {portableLowerings} from './lowerings.ts'

export {portableLowerings}

/** For a host, which has no step that prepares the tree. */
export function toPortable(run: Run, resolved: Root): Root {
  const tree = lower(run, resolved, 'markdown', {fallback: portableLowerings})
  return loweredToPortable(tree, sectionsOf(run), (url) => url)
}

/** `rebase` is given each URL that leads out of the document. */
export function loweredToPortable(
  tree: Root,
  sections: readonly Section[],
  rebase: (url: string) => string
): Root {
  const links = new Links(tree, sections)
  const content = tree.children.filter(({type}) => !['yaml', 'toml'].includes(type))
  const portable: Root = {type: 'root', children: portableBlocks(content, links)}
  links.settle(portable, rebase)
  return portable
}

const notText = [
  'autolink',
  'destinationLiteral',
  'destinationRaw',
  'titleQuote'
] satisfies ConstructName[]

/** In a tight list too, a block must not run into one that would take it for its own text. */
const keepApart: Join = (left, right, parent) => {
  if (parent.type !== 'listItem') return undefined
  if (left.type === 'html' || right.type === 'html' || right.type === 'thematicBreak') return 1
  const isClosed = left.type === 'heading' || left.type === 'code'
  const interrupts = ['code', 'heading', 'list'].includes(right.type)
  const opensQuote = right.type === 'blockquote' && left.type !== 'blockquote'
  return isClosed || interrupts || opensQuote ? undefined : 1
}

/** The options with which mdast-util-to-markdown writes a portable tree. */
export const portableStyle = {
  bullet: '-',
  rule: '-',
  join: [keepApart],
  // GitHub reads `$a$` as math.
  unsafe: [{character: '$', inConstruct: 'phrasing', notInConstruct: notText}]
} satisfies Options
export {formulasAsTex, texOf} from './tex.ts'
export {bareTex, environmentOf, linesOf} from './tex-lines.ts'
