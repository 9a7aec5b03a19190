// Which changed blocks are two forms of one block, and so are compared word by word.
import {isParent, loneImage, plainText} from '@snekdown/model'
import {holdsText} from '@snekdown/review/toolkit'
import type {Nodes, Table} from 'mdast'

/** The share of their words that two blocks need to have in common. */
const leastShare = 0.4

/** They are one block whatever their text, since their parent has no place for two. */
const unique = new Set(['snekCaption', 'snekNotes', 'snekBibliography', 'snekCellBlocks'])

/** Whether a block shows as old and new, and not as changed words. */
export function isWhole(node: Nodes): boolean {
  return (
    ['code', 'html', 'snekEquation', 'snekIncludedPages'].includes(node.type) ||
    loneImage(node) !== undefined
  )
}

/** How many of a table's rows keep their place: its head, or all if a cell spans rows. */
export function fixedRows({children: rows, headRows = 1}: Table): number {
  const spans = rows.some((row) => row.children.some(({rowSpan = 1}) => rowSpan > 1))
  return spans ? rows.length : Math.min(headRows, rows.length)
}

/** With `isLone`, one block has taken the place of one other, and needs only the same shape. */
export function likenessTest(isLone: boolean): (old: Nodes, fresh: Nodes) => boolean {
  const traits = new Map<Nodes, {shape: string; words: Set<string>}>()

  function traitsOf(node: Nodes): {shape: string; words: Set<string>} {
    const found = traits.get(node) ?? {shape: shapeOf(node), words: wordsOf(node)}
    traits.set(node, found)
    return found
  }

  return (old, fresh) => {
    if (old.type !== fresh.type || !isParent(old) || isWhole(old) || isWhole(fresh)) return false
    const [one, other] = [traitsOf(old), traitsOf(fresh)]
    if (one.shape !== other.shape) return false
    if (isLone || unique.has(old.type) || (old.id !== undefined && old.id === fresh.id)) return true
    let shared = 0
    for (const word of one.words) if (other.words.has(word)) shared++
    return 2 * shared >= leastShare * (one.words.size + other.words.size)
  }
}

/** What two blocks must agree in for the content of one to fit into the other. */
function shapeOf(node: Nodes): string {
  if (node.type === 'table') {
    return [
      fixedRows(node),
      ...node.children.slice(0, Math.max(1, fixedRows(node))).map(shapeOf)
    ].join(';')
  }
  if (node.type === 'tableRow') return node.children.map(holdsText).join()
  return node.type === 'snekWork' ? node.key : ''
}

function wordsOf(node: Nodes): Set<string> {
  const text =
    isParent(node) && !holdsText(node)
      ? node.children.flatMap((child) => [...wordsOf(child)]).join(' ')
      : plainText(node)
  return new Set(wordsIn(text))
}

export function wordsIn(text: string): string[] {
  return text.toLowerCase().match(/\p{Ideographic}|[\p{L}\p{N}]+/gu) ?? []
}
