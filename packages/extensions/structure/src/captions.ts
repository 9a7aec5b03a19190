import {type Run, type Site, walkBlocks} from '@snekdown/core'
import type {SnekNotes} from '@snekdown/model'
import {CaptionParser} from '@snekdown/placeholders/toolkit'
import type {Code} from 'mdast'
import type {SnekBlock} from './nodes.ts'

/**
 * Put fences into their blocks, and start each block with its title or caption. That is then
 * ordinary content, whose terms and citations count like any others.
 */
export function addCaptions(run: Run, fences: ReadonlyMap<Code, SnekBlock>): void {
  const parser = new CaptionParser(run)

  function withCaption(block: SnekBlock, {source}: Site): SnekBlock {
    const key = block.form === 'figure' || block.form === 'fence' ? 'caption' : 'title'
    const value = block.metadata?.pairs.findLast((pair) => pair.key === key)?.value
    const site = {source, position: block.position}
    block.children.unshift(parser.caption(key, typeof value === 'string' ? value : undefined, site))
    if (key === 'caption') {
      const notes: SnekNotes = {type: 'snekNotes', children: []}
      parser.fill(notes, 'notes', block.metadata, site)
      block.children.push(notes)
    }
    return block
  }

  walkBlocks(run, [
    {
      ...parser.definitions,
      snekBlock: (block, place) => void withCaption(block, place),
      code(code, place) {
        const block = fences.get(code)
        return block && [withCaption(block, place)]
      }
    }
  ])
  parser.parse()
}
