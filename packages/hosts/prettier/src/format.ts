// Formatting is a series of edits to the text as typed. An edit is kept only if the text parses to
// the same tree afterwards, so no pass has to know every way in which it could do harm.
import {endOf, startOf} from '@snekdown/model'
import {type Draft, type Edit, edited, lineEnd, lineStart, type Pass, type Range} from './draft.ts'
import {unlessIgnored} from './ignored.ts'
import {formatLists} from './passes/lists.ts'
import {formatHeadings, formatMarks} from './passes/marks.ts'
import {expandTabs, spaceBlocks, trimLines} from './passes/spacing.ts'
import {alignTables} from './passes/tables.ts'
import {meaningOf, parse, type Syntax} from './syntaxes.ts'

const passes: Pass[] = [
  trimLines,
  spaceBlocks,
  expandTabs,
  formatHeadings,
  formatMarks,
  formatLists,
  alignTables
]

/** One pass can make room for another, so all are repeated until none has anything to do. */
const mostRounds = 10

/** Format a text without changing what it means in any of `syntaxes`. With none, it stays as typed. */
export function format(text: string, syntaxes: readonly Syntax[]): string {
  const tree = syntaxes.length > 0 ? parse(text, 'snekdown') : undefined
  if (!tree) return text
  const meanings = syntaxes.map((syntax) =>
    meaningOf(syntax === 'snekdown' ? tree : parse(text, syntax))
  )
  let draft: Draft = {text, tree}

  for (let round = 0; round < mostRounds; round++) {
    const before = draft
    for (const pass of passes) {
      const edits = proposals(pass, draft)
      draft = attempt(edits) ?? attempt(harmlessAlone(draft, edits, syntaxes)) ?? draft
    }
    if (draft === before) return draft.text
  }
  return text

  /** The draft after some edits, unless they change its meaning. */
  function attempt(edits: readonly Edit[]): Draft | undefined {
    if (edits.length === 0) return draft
    const next = edited(draft.text, edits, {start: 0, end: draft.text.length})
    const nextTree = parse(next, 'snekdown')
    const isSame = syntaxes.every(
      (syntax, index) =>
        meanings[index] === meaningOf(syntax === 'snekdown' ? nextTree : parse(next, syntax))
    )
    return isSame && nextTree ? {text: next, tree: nextTree} : undefined
  }
}

function proposals(pass: Pass, draft: Draft): Edit[] {
  const edits = pass(draft)
    .filter(({start, end, text}) => draft.text.slice(start, end) !== text)
    .sort((left, right) => left.start - right.start)
  return unlessIgnored(draft, edits)
}

/**
 * The edits of those top-level blocks whose meaning they keep. Each block is tried with its two
 * neighbours only, so that the time stays linear.
 */
function harmlessAlone({text, tree}: Draft, edits: Edit[], syntaxes: readonly Syntax[]): Edit[] {
  const blocks = tree.children
  const byBlock = new Map<number, Edit[]>()
  let index = 0
  for (const edit of edits) {
    while (index + 1 < blocks.length && lineStart(text, startOf(blocks[index + 1])) <= edit.start) {
      index++
    }
    const group = byBlock.get(index) ?? []
    byBlock.set(index, group)
    group.push(edit)
  }

  return [...byBlock].flatMap(([at, group]) => {
    const range: Range = {
      start: at === 0 ? 0 : lineStart(text, startOf(blocks[at - 1])),
      end: at + 1 < blocks.length ? lineEnd(text, endOf(blocks[at + 1])) : text.length
    }
    const [before, after] = [edited(text, [], range), edited(text, group, range)]
    const isSame = syntaxes.every(
      (syntax) => meaningOf(parse(before, syntax)) === meaningOf(parse(after, syntax))
    )
    return isSame ? group : []
  })
}
