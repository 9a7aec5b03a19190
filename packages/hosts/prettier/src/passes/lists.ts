import {isParent, startOf} from '@snekdown/model'
import type {List, ListItem, Parents} from 'mdast'
import {type Draft, type Edit, lineEnd, lineStart, linesIn, rangeOf} from '../draft.ts'

const markerPattern = /^(?:([-+*])|(\d{1,9})([.)]))( {1,4}(?! )| |$)/

/** Gives items `-` or numbers in order, with one space after them, and indents their content to match. */
export function formatLists({text, tree}: Draft): Edit[] {
  const edits: Edit[] = []
  visit(tree, 0)
  return edits

  /** `column` is where the content of `parent` starts on each line, if that is known. */
  function visit(parent: Parents, column: number | undefined): void {
    let bullet = '*'
    for (const [index, node] of parent.children.entries()) {
      if (node.type === 'list') {
        // Two lists in a row would become one if they had the same bullet.
        const above = parent.children[index - 1]
        bullet = above?.type === 'list' && !above.ordered && bullet === '-' ? '*' : '-'
        const markerAt = markers(node, bullet)
        for (const [at, item] of node.children.entries()) {
          visit(item, formatItem(item, markerAt(at), column))
        }
      } else if (isParent(node)) visit(node, undefined)
    }
  }

  function typedMarker(item: ListItem | undefined): RegExpExecArray | null {
    const start = startOf(item)
    return item ? markerPattern.exec(text.slice(start, lineEnd(text, start))) : null
  }

  function markers({ordered, start, children}: List, bullet: string): (index: number) => string {
    if (!ordered) return () => bullet
    const [first, second] = [typedMarker(children[0]), typedMarker(children[1])]
    // A list that repeats its first number is kept so, since that spares its author renumbering.
    const step = first?.[2] === second?.[2] ? 0 : 1
    return (index) => `${(start ?? 1) + index * step}${first?.[3] ?? '.'}`
  }

  /** Returns the column where the item's content starts, as typed. */
  function formatItem(item: ListItem, marker: string, column?: number): number | undefined {
    const [typed] = typedMarker(item) ?? []
    if (typed === undefined) return undefined
    const first = lineStart(text, startOf(item))
    const markerColumn = startOf(item) - first
    const from = Math.min(column ?? markerColumn, markerColumn)
    const isBare = !typed.endsWith(' ')
    const to = markerColumn + typed.length + (isBare ? 1 : 0)
    const lead = isBare ? marker : `${marker} `

    edits.push({start: first + from, end: startOf(item) + typed.length, text: lead})
    for (const {start, end} of linesIn(text, rangeOf(item))) {
      const isIndented = start + to < end && /^ +$/.test(text.slice(start + from, start + to))
      if (start === first || !isIndented || /[^ >]/.test(text.slice(start, start + from))) continue
      edits.push({start: start + from, end: start + to, text: ' '.repeat(marker.length + 1)})
    }
    return to
  }
}
