import type {Root} from 'mdast'
import {gfmToMarkdown} from 'mdast-util-gfm'
import {type ConstructName, type Join, toMarkdown} from 'mdast-util-to-markdown'
import type {Job} from '../job.ts'
import {portableBlocks} from './blocks.ts'
import {writeFilteredImages} from './images.ts'
import {Links} from './links.ts'

/** The document as GFM, with no more HTML than GitHub keeps. */
export async function writeGfm(job: Job): Promise<string> {
  const links = new Links(job)
  await writeFilteredImages(job, links)
  const tree: Root = {type: 'root', children: portableBlocks(job.document.tree.children, links)}
  links.settle(tree)

  return toMarkdown(tree, {
    bullet: '-',
    rule: '-',
    extensions: [gfmToMarkdown({tablePipeAlign: false})],
    join: [keepApart],
    // GitHub reads `$a$` as math.
    unsafe: [{character: '$', inConstruct: 'phrasing', notInConstruct: notText}]
  })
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
