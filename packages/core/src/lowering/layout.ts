import type {LayoutCell} from '@snekdown/model'
import type {BlockContent} from 'mdast'
import {blockElement} from './elements.ts'

/** The parts of a figure line up at their captions, and columns of text at their tops. */
export function sideBySide(rows: LayoutCell[][], align: 'baseline' | 'start'): BlockContent {
  const style = `display:flex;flex-wrap:wrap;justify-content:center;align-items:${align}`
  const cells = rows
    .flat()
    .map(({block, share}) =>
      blockElement('div', {style: `width:${Math.floor(share * 10_000) / 100}%`}, [block])
    )
  return blockElement('div', {className: ['snek-columns'], style}, cells)
}
