import {endOf, isParent, startOf} from '@snekdown/model'
import type {Nodes, Parents, Root} from 'mdast'

export interface Range {
  start: number
  end: number
}

export interface Edit extends Range {
  text: string
}

/** A text with its tree. */
export interface Draft {
  text: string
  tree: Root
}

/** Proposes edits that do not overlap. They need not be harmless: `format` checks that. */
export type Pass = (draft: Draft) => Edit[]

export function lineStart(text: string, offset: number): number {
  return offset === 0 ? 0 : text.lastIndexOf('\n', offset - 1) + 1
}

export function lineEnd(text: string, offset: number): number {
  const end = text.indexOf('\n', offset)
  return end < 0 ? text.length : end
}

/** The lines that a range touches, without their line endings. */
export function* linesIn(text: string, {start, end}: Range): Generator<Range> {
  for (let at = lineStart(text, start); at < end; ) {
    const line = {start: at, end: lineEnd(text, at)}
    yield line
    at = line.end + 1
  }
}

export const rangeOf = (node: Nodes): Range => ({start: startOf(node), end: endOf(node)})

/** Every node below `parent`, in reading order, with its parent. */
export function* descendants(parent: Parents): Generator<[Nodes, Parents]> {
  for (const child of parent.children) {
    yield [child, parent]
    if (isParent(child)) yield* descendants(child)
  }
}

/** A range of `text` after ascending edits that lie within that range. */
export function edited(text: string, edits: readonly Edit[], {start, end}: Range): string {
  let result = ''
  let at = start
  for (const edit of edits) {
    result += text.slice(at, edit.start) + edit.text
    at = edit.end
  }
  return result + text.slice(at, end)
}
