import {splitLines} from '@snekdown/core'
import {isParent, plainText} from '@snekdown/model'
import type {Code, Nodes, Paragraph, Parents, PhrasingContent} from 'mdast'
import type {ParsedFile} from '../parse/remembered.ts'
import {
  haveSameEdge,
  holdsProse,
  isBare,
  isDefinition,
  isPlain,
  isPlainCode,
  isProse,
  meetsQuote
} from './plain.ts'
import {type Replacement, withReplacements} from './replacements.ts'

/** A span is all the plain nodes between two others, or up to an end of their paragraph. */
export interface SpanEdit extends Replacement {
  type: 'span'
  removed: PhrasingContent[]
  added: PhrasingContent[]
}

/** The plain paragraphs that follow the top-level paragraph `anchor`. */
export interface ParagraphsEdit extends Replacement {
  type: 'paragraphs'
  anchor: Paragraph
  removed: Paragraph[]
  added: Paragraph[]
}

/** The lines between the fences of a block of code. */
export interface CodeEdit extends Replacement {
  type: 'code'
  removed: Code
  value: string
}

export type ProseEdit = SpanEdit | ParagraphsEdit | CodeEdit

/** With more edits than this, a new build is as quick. */
const mostEdits = 64

const startOf = (node: Nodes | undefined): number => node?.position?.start.offset ?? 0
const endOf = (node: Nodes | undefined): number => node?.position?.end.offset ?? 0
const typedIn = ({text}: ParsedFile, node: Nodes): string => text.slice(startOf(node), endOf(node))

/** How a file has changed, in the order of its text. Nothing if more than plain prose and code has. */
export function proseEdits(old: ParsedFile, now: ParsedFile): ProseEdit[] | undefined {
  const edits: ProseEdit[] = []
  return compareTopLevel() && withReplacements(old.text, edits) === now.text ? edits : undefined

  function compareTopLevel(): boolean {
    let [oldIndex, index] = [0, 0]
    for (; oldIndex < old.tree.children.length; oldIndex++, index++) {
      const anchor = old.tree.children[oldIndex] as Nodes
      if (!compare(old.tree, oldIndex, now.tree.children[index]) || edits.length > mostEdits)
        return false
      if (anchor.type !== 'paragraph' || stepAt(old, oldIndex) === stepAt(now, index)) continue

      const [before, after] = [paragraphsAfter(old, oldIndex), paragraphsAfter(now, index)]
      if (before.gaps.join() === after.gaps.join()) continue
      const isApart = before.isApart && after.isApart
      if (!isApart || !holdsProse(anchor, typedIn(old, anchor))) return false
      const {start, end, paragraphs: removed} = before
      const typed = now.text.slice(after.start, after.end)
      edits.push({
        type: 'paragraphs',
        anchor,
        removed,
        added: after.paragraphs,
        start,
        end,
        text: typed
      })
      oldIndex += removed.length
      index += after.paragraphs.length
    }
    return index === now.tree.children.length
  }

  function compare(parent: Parents, at: number, after: Nodes | undefined): boolean {
    const before = parent.children[at] as Nodes
    if (before.type !== after?.type) return false
    if (typedIn(old, before) === typedIn(now, after)) return true
    if (before.type === 'paragraph') {
      return !isDefinition(parent.children[at + 1]) && compareText(before, after as Paragraph)
    }
    if (before.type === 'code') return compareCode(before, after as Code)
    // The lines of a table's cells run through each other, and set the widths of its columns.
    if (!isParent(before) || before.type === 'table' || meetsQuote(parent, at)) return false
    const {children} = after as Parents
    if (before.children.length !== children.length) return false
    return children.every((child, index) => compare(before, index, child))
  }

  function compareCode(removed: Code, added: Code): boolean {
    const [was, text] = [typedIn(old, removed), typedIn(now, added)]
    const [start, end] = [startOf(removed), endOf(removed)]
    edits.push({type: 'code', removed, value: added.value, start, end, text})
    return isPlainCode(removed, was) && isPlainCode(added, text) && fencesOf(was) === fencesOf(text)
  }

  function compareText(before: Paragraph, after: Paragraph): boolean {
    if (!holdsProse(before, typedIn(old, before)) || !holdsProse(after, typedIn(now, after)))
      return false
    const [oldParts, parts] = [partsOf(before), partsOf(after)]
    if (oldParts.length !== parts.length) return false

    return oldParts.every((removed, index) => {
      const added = parts[index] ?? []
      const [start, end] = [startOf(removed[0]), endOf(removed.at(-1))]
      const was = old.text.slice(start, end)
      const typed = now.text.slice(startOf(added[0]), endOf(added.at(-1)))
      if (was === typed) return typesOf(removed) === typesOf(added)
      if (![...removed, ...added].every(isPlain)) return false

      const [isFirst, isLast] = [index === 0, index === parts.length - 1]
      edits.push({type: 'span', removed, added, start, end, text: typed})
      // A paragraph that is split loses the spaces at its ends, even those that Markdown keeps.
      return (
        isProse(removed, was, isFirst) &&
        isProse(added, typed, isFirst) &&
        (isFirst ? /^\S/.test(plainText(added)) : haveSameEdge('start', removed, added)) &&
        (isLast ? /\S$/.test(plainText(added)) : haveSameEdge('end', removed, added))
      )
    })
  }
}

/** The spans of a paragraph, and between them each other node by itself. */
function partsOf({children}: Paragraph): PhrasingContent[][] {
  const parts: PhrasingContent[][] = []
  let span: PhrasingContent[] | undefined
  for (const node of children) {
    if (span && isPlain(node)) span.push(node)
    else {
      parts.push([node])
      span = isPlain(node) ? parts.at(-1) : undefined
    }
  }
  return parts
}

/** The first and the last line of a block of code. */
function fencesOf(typed: string): string {
  const lines = splitLines(typed)
  return `${lines[0]}\n${lines.at(-1)}`
}

function typesOf(nodes: readonly Nodes[]): string {
  return nodes.map(({type}) => type).join()
}

/** The text from the end of a top-level block to the end of the next, or of the file. */
function stepAt({text, tree: {children}}: ParsedFile, index: number): string {
  const next = children[index + 1]
  return text.slice(endOf(children[index]), next && endOf(next))
}

interface Following {
  paragraphs: Paragraph[]
  /** The space before each paragraph, and after the last. */
  gaps: string[]
  start: number
  end: number
  /** Whether they stand by themselves: every gap is a blank line, or ends the file. */
  isApart: boolean
}

/** The plain paragraphs that follow a top-level block. */
function paragraphsAfter(file: ParsedFile, index: number): Following {
  const {text, tree} = file
  const start = endOf(tree.children[index])
  const found: Following = {paragraphs: [], gaps: [], start, end: start, isApart: true}

  for (let at = index + 1; ; at++) {
    const next = tree.children[at]
    found.end = next ? startOf(next) : text.length
    const gap = text.slice(endOf(tree.children[at - 1]), found.end)
    found.gaps.push(gap)
    found.isApart &&= !/[^ \t\r\n]/.test(gap) && (!next || /\n[ \t\r]*\n/.test(gap))
    found.isApart &&= !isDefinition(next)
    if (next?.type !== 'paragraph' || !isPlainParagraph(next, typedIn(file, next))) return found
    found.paragraphs.push(next)
  }
}

function isPlainParagraph(paragraph: Paragraph, typed: string): boolean {
  const {children} = paragraph
  return (
    isBare(paragraph) &&
    children.every(isPlain) &&
    holdsProse(paragraph, typed) &&
    isProse(children, typed, true)
  )
}
