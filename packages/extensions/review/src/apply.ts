import type {Run} from '@snekdown/core'
import {asTyped, isParent, loneImage, setChildren, text} from '@snekdown/model'
import type {BlockContent, Nodes, Paragraph, Parents, PhrasingContent, RootContent} from 'mdast'
import {isComment, readComment} from './comment.ts'
import {holdsText, standsAlone} from './content.ts'
import type {SnekChange, SnekReviewMark} from './nodes.ts'
import type {Change, FoundMark} from './pair.ts'

/** What lies between two marks. */
type Range = Pick<SnekChange, 'change' | 'author'>

/** The range that a mark ends, and the one that it starts. */
interface Edge {
  ends?: Range
  starts?: Range
}

/** Replace marks by nodes around the changed content. With `isFinal`, make the changes instead. */
export function applyChanges(
  run: Run,
  marks: readonly FoundMark[],
  changes: readonly Change[],
  isFinal: boolean
): void {
  const edges = new Map(changes.flatMap(edgesOf))
  const holders = new Set<Nodes>(marks.flatMap(({ancestors}) => ancestors))
  let open: Range[] = []
  const isRemoving = (): boolean => isFinal && open.some(({change}) => change === 'removed')
  applyToBlocks(run.tree)

  function applyToBlocks(parent: Parents): void {
    const kept: RootContent[] = []
    let joins = false
    for (const block of parent.children) {
      const before = kept.at(-1)
      const results = applyToBlock(block)
      const [first] = results
      if (joins && before?.type === 'paragraph' && first?.type === 'paragraph') {
        before.children.push(...first.children)
      } else kept.push(...results)
      joins = isRemoving() && (results.length > 0 || joins)
    }
    setChildren(parent, kept)
  }

  function applyToBlock(block: RootContent): RootContent[] {
    if (!holders.has(block) && (open.length === 0 || /definition$/i.test(block.type)))
      return [block]
    if (!isParent(block)) {
      const isTag = block.type === 'html' && !standsAlone(block.value)
      return isRemoving() ? [] : [isTag ? block : aroundBlock(block, open)]
    }

    const outer = open
    if (block.type === 'footnoteDefinition') open = []
    const wasEmpty = block.children.length === 0
    if (holdsText(block)) applyToText(block)
    else applyToBlocks(block)
    if (block.type === 'footnoteDefinition') open = outer

    if (block.type === 'paragraph') {
      const [only] = block.children
      const bare = only?.type === 'snekChange' && {...block, children: only.children}
      if (bare && block.children.length === 1 && actsAsBlock(bare))
        return [aroundBlock(bare, [only])]
      const range = open.find(({change}) => change !== 'marked')
      if (range && !isFinal) {
        block.children.push({
          type: 'snekChange',
          ...range,
          endsParagraph: true,
          children: [text('¶')]
        })
      }
    }
    const keepsPlace = wasEmpty || ['tableCell', 'footnoteDefinition'].includes(block.type)
    const isEmptied =
      block.type === 'tableRow'
        ? isFinal && block.children.every(({children}) => children.length === 0)
        : block.children.length === 0
    return isEmptied && !keepsPlace ? [] : [block]
  }

  function applyToText(parent: Parents): void {
    const kept: PhrasingContent[] = []
    /** The content since the last mark. */
    let content: PhrasingContent[] = []
    const flush = (): void => {
      if (content.length > 0 && !isRemoving()) kept.push(...aroundText(content))
      content = []
    }

    for (const node of parent.children as PhrasingContent[]) {
      if (node.type === 'snekReviewMark' && (edges.has(node) || isComment(node))) {
        flush()
        kept.push(...pass(node))
      } else if (node.type === 'snekReviewMark') content.push(...asTyped(node))
      else if (isParent(node) && holders.has(node)) {
        flush()
        applyToText(node)
        if (node.children.length > 0) kept.push(node)
      } else if (node.type === 'html' && !standsAlone(node.value)) {
        // Its element may end elsewhere than the change does.
        flush()
        if (!isRemoving()) kept.push(node)
      } else content.push(node)
    }
    flush()
    setChildren(parent, kept)
  }

  function pass(mark: SnekReviewMark): PhrasingContent[] {
    const edge = edges.get(mark)
    if (!edge) return [readComment(mark)].filter(({text}) => text !== '' && !isFinal)
    open = [...open.filter((range) => range !== edge.ends), ...(edge.starts ? [edge.starts] : [])]
    return []
  }

  function aroundText(content: PhrasingContent[]): PhrasingContent[] {
    if (isFinal) return content
    return open.reduceRight<PhrasingContent[]>(
      (children, range) => [changed(range, children)],
      content
    )
  }

  function aroundBlock(block: RootContent, ranges: readonly Range[]): RootContent {
    const {change, author} = ranges.at(-1) ?? {}
    if (isFinal || !change) return block
    return {type: 'snekChangedBlocks', change, author, children: [block as BlockContent]}
  }
}

/** Alone in its paragraph, an image is a figure, and a placeholder may be a list or a page break. */
function actsAsBlock(paragraph: Paragraph): boolean {
  const types: string[] = paragraph.children.map(({type}) => type)
  return loneImage(paragraph) !== undefined || types.join() === 'snekPlaceholder'
}

/** Removed text has no part in an id, a title or a search. */
function changed(range: Range, children: PhrasingContent[]): SnekChange {
  const data = range.change === 'removed' && {data: {snekText: ''}}
  return {type: 'snekChange', ...range, ...data, children}
}

function edgesOf({opener, arrow, closer, author}: Change): [SnekReviewMark, Edge][] {
  const sign = opener.node.value
  const change = sign === '{++' ? 'added' : sign === '{==' ? 'marked' : 'removed'
  const first: Range = {change, author}
  const last: Range = arrow ? {change: 'added', author} : first
  const between: [SnekReviewMark, Edge][] = arrow ? [[arrow.node, {ends: first, starts: last}]] : []
  return [[opener.node, {starts: first}], ...between, [closer.node, {ends: last}]]
}
