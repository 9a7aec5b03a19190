import {endOf, startOf} from '@snekdown/model'
import type {Nodes, RootContent} from 'mdast'
import {
  type Draft,
  descendants,
  type Edit,
  lineEnd,
  lineStart,
  linesIn,
  type Range,
  rangeOf
} from '../draft.ts'

/** Lines that authors stack on purpose, such as a row of imports. */
const stacked = new Set<Nodes['type']>([
  'definition',
  'footnoteDefinition',
  'snekEntry',
  'snekImport'
])

/** Lines that belong to the block beside them, such as a table's caption. */
const attached = new Set<Nodes['type']>(['html', 'snekTableCaption', 'snekTemplateMarker'])

/** Removes spaces at the ends of lines, and all but one of several blank lines. */
export function trimLines(draft: Draft): Edit[] {
  const isLiteral = literalTest(draft)
  const edits: Edit[] = []
  let followsBlank = true

  for (const line of linesIn(draft.text, {start: 0, end: draft.text.length})) {
    let end = line.end
    while (end > line.start && ' \t'.includes(draft.text.charAt(end - 1))) end--
    const isBlank = end === line.start
    if (!isLiteral(end)) {
      const extra = isBlank && followsBlank && line.end < draft.text.length ? 1 : 0
      edits.push({start: end, end: line.end + extra, text: ''})
    }
    followsBlank = isBlank
  }
  return edits
}

/** Puts one blank line between top-level blocks, and one line ending after the last. */
export function spaceBlocks({text, tree: {children}}: Draft): Edit[] {
  return children.flatMap((block, index): Edit[] => {
    const next = children[index + 1]
    const start = lineEnd(text, Math.max(startOf(block), endOf(block) - 1))
    const end = next ? lineStart(text, startOf(next)) : text.length
    const gap = text.slice(start, end)
    if (start > end || gap.trim() !== '') return []
    if (!next) return [{start, end, text: '\n'}]
    return gap === '\n' && mayTouch(block, next) ? [] : [{start, end, text: '\n\n'}]
  })
}

function mayTouch(first: RootContent, second: RootContent): boolean {
  const types = [first.type, second.type]
  return types.some((type) => attached.has(type)) || types.every((type) => stacked.has(type))
}

/** Indents lists with spaces, so that `formatLists` can count columns. */
export function expandTabs(draft: Draft): Edit[] {
  if (!draft.text.includes('\t')) return []
  const isLiteral = literalTest(draft)
  const lists = draft.tree.children.filter(({type}) => type === 'list')

  return lists.flatMap((list) =>
    [...linesIn(draft.text, rangeOf(list))].flatMap(({start, end}) => {
      const [lead = ''] =
        /^[ \t]*(?:(?:[-+*]|\d+[.)])[ \t]+)?/.exec(draft.text.slice(start, end)) ?? []
      if (isLiteral(start)) return []
      const text = lead.split('\t').reduce((done, part) => done + toTabStop(done) + part)
      return {start, end: start + lead.length, text}
    })
  )
}

const toTabStop = (before: string): string => ' '.repeat(4 - (before.length % 4))

/** Tells whether an offset is in code, math or a line break, where spaces count. Offsets must ascend. */
function literalTest({tree}: Draft): (offset: number) => boolean {
  const ranges: Range[] = []
  for (const [node] of descendants(tree)) {
    const isLiteral = node.type !== 'text' && ('value' in node || node.type === 'break')
    if (isLiteral && node.position) ranges.push(rangeOf(node))
  }
  let next = 0
  return (offset) => {
    while ((ranges[next]?.end ?? Infinity) <= offset) next++
    return (ranges[next]?.start ?? Infinity) <= offset
  }
}
