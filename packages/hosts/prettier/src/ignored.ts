import {endOf, startOf} from '@snekdown/model'
import {type Draft, descendants, type Edit, lineStart, type Range} from './draft.ts'

/** Leaves out the edits in what `<!-- prettier-ignore -->` and its `-start` and `-end` protect. */
export function unlessIgnored(draft: Draft, edits: Edit[]): Edit[] {
  if (edits.length === 0 || !draft.text.includes('prettier-ignore')) return edits
  const ranges = ignoredRanges(draft)
  return edits.filter(({start, end}) => !ranges.some((one) => start < one.end && end > one.start))
}

function ignoredRanges({text, tree}: Draft): Range[] {
  const ranges: Range[] = []
  let open: Range | undefined

  for (const [node, parent] of descendants(tree)) {
    if (node.type !== 'html') continue
    const command = /^<!--\s*prettier-ignore(-start|-end|)\s*-->$/.exec(node.value.trim())?.[1]
    const start = lineStart(text, startOf(node))
    if (command === '') {
      const next = parent.children.find((sibling) => startOf(sibling) > startOf(node))
      ranges.push({start, end: endOf(next ?? node)})
    } else if (command === '-start' && !open) {
      open = {start, end: text.length}
      ranges.push(open)
    } else if (command === '-end' && open) {
      open.end = endOf(node)
      open = undefined
    }
  }
  return ranges
}
