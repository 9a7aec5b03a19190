import {isParent} from '@snekdown/model'
import {codeElements, codeTagAt} from '@snekdown/syntax-kit'
import type {Link, Nodes, Parents, Text} from 'mdast'
import type {Run} from './run.ts'
import type {Source} from './source.ts'

declare module 'mdast' {
  interface Data {
    /** Marks content that is data, whose punctuation stays as it is. */
    snekVerbatim?: boolean | undefined
  }
}

/** A stretch of a paragraph. Without a `node`, it only stands for something that is not prose. */
export interface Stretch {
  value: string
  node?: Text
  source: Source
  /** Its language, if that is not the document's. */
  lang?: string | undefined
}

/** Stands for code, a formula, an image or the like. */
export const objectCharacter = '\uFFFC'

const textBlocks = new Set([
  'paragraph',
  'heading',
  'tableCell',
  'snekCaption',
  'snekNotes',
  'snekDescriptionTerm'
])
const unseen = new Set(['footnoteReference', 'snekTarget', 'snekIndexMark', 'snekLabel'])

/** Call `action` with the text of each paragraph, heading, cell and caption, across its markup. */
export function eachProse(run: Run, action: (stretches: Stretch[]) => void): void {
  visit(run.tree, run.entry, {stretches: [], inCode: 0})

  function visit(
    parent: Parents,
    outer: Source,
    block: {stretches: Stretch[]; inCode: number},
    lang?: string
  ) {
    for (const node of parent.children) {
      const source = run.origins.get(node) ?? outer
      if (node.type === 'text' && block.inCode === 0) {
        block.stretches.push({value: node.value, node, source, lang})
      } else if (node.type === 'html') {
        block.inCode = Math.max(0, block.inCode + codeTagAt(node.value))
        if (/^<br\b/i.test(node.value)) block.stretches.push({value: ' ', source})
      } else if (unseen.has(node.type)) continue
      else if (!isParent(node) || isVerbatim(node)) {
        block.stretches.push({value: node.type === 'break' ? ' ' : objectCharacter, source})
      } else if (textBlocks.has(node.type)) {
        const own = {stretches: [], inCode: 0}
        visit(node, source, own, lang)
        action(own.stretches)
      } else visit(node, source, block, languageOf(node) ?? lang)
    }
  }
}

function languageOf(node: Nodes): string | undefined {
  return node.type === 'snekGroup' || node.type === 'snekStyled' ? node.lang : undefined
}

function isVerbatim(node: Nodes): boolean {
  if (node.type === 'link') return showsUrl(node)
  // In MDX, an element is a node with a name.
  const element = node.data?.hName ?? (node as {name?: string}).name ?? ''
  return node.type === 'snekCite' || node.data?.snekVerbatim === true || codeElements.has(element)
}

function showsUrl({url, children: [only, more]}: Link): boolean {
  if (only?.type !== 'text' || more) return false
  return ['', 'mailto:', 'http://'].some((scheme) => scheme + only.value === url)
}
