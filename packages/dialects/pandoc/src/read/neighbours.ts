// `: text` is a caption beside a table or under code, and a definition under a term.
import type {Run} from '@snekdown/core'
import {type SnekDescriptionList, type SnekFigure, text} from '@snekdown/model'
import type {Code, FootnoteDefinition, Paragraph, PhrasingContent, RootContent, Table} from 'mdast'
import type {PandocDefinition} from '../nodes.ts'
import {prefixOf} from './labels.ts'
import {takeLabel} from './properties.ts'

const prefixes = {table: /^(?:[Tt]able:\s*|:(?=[\p{L}\p{N}]))/u, code: /^Listing:\s*/}

export function joinNeighbours(run: Run, siblings: RootContent[]): RootContent[] {
  const joined: RootContent[] = []

  for (let index = 0; index < siblings.length; index++) {
    const node = siblings[index] as RootContent
    const last = joined.at(-1)
    if (isEmptyNote(last) && node.type === 'paragraph' && lineOf(node) <= lineOf(last) + 2) {
      last.children.push(node)
    } else if (node.type !== 'table' && node.type !== 'code') joined.push(node)
    else if (!isTight(joined.at(-2), joined.at(-1)) && isCaption(joined.at(-1), node, true)) {
      joined.push(figure(node, joined.pop() as RootContent))
    } else if (isCaption(siblings[index + 1], node, false)) {
      joined.push(figure(node, siblings[++index] as RootContent))
    } else joined.push(node)
  }
  return joined.some(({type}) => type === 'pandocDefinition') ? withDefinitions(joined) : joined

  function figure(content: Table | Code, typed: RootContent): SnekFigure {
    const children = textOf(typed) ?? []
    const [first] = children
    if (first?.type === 'text') first.value = first.value.replace(prefixes[content.type], '')
    return inPlaceOf(typed, {
      type: 'snekFigure',
      kind: content.type === 'table' ? 'table' : 'listing',
      data: {pandoc: takeLabel(children)},
      children: [{type: 'snekCaption', children}, content],
      position: typed.position
    })
  }

  function withDefinitions(nodes: RootContent[]): RootContent[] {
    const result: RootContent[] = []
    let previous: RootContent | undefined
    for (const node of nodes) {
      if (node.type !== 'pandocDefinition') result.push(node)
      else {
        const list = listFor(result)
        const {children, position} = node
        list?.children.push(inPlaceOf(node, {type: 'snekDescription', children, position}))
        if (list) list.spread ||= children.length > 1 || !isTight(previous, node)
        else for (const block of asText(node)) result.push(inPlaceOf(node, block))
      }
      previous = node
    }
    return result
  }

  /** The list that a definition after `nodes` belongs to. A term at their end moves into it. */
  function listFor(nodes: RootContent[]): SnekDescriptionList | undefined {
    const last = nodes.at(-1)
    if (last?.type === 'snekDescriptionList') return last
    if (!isTerm(last)) return undefined
    nodes.pop()
    const {children, position} = last
    if (nodes.at(-1)?.type !== 'snekDescriptionList') {
      nodes.push(
        inPlaceOf(last, {type: 'snekDescriptionList', spread: false, children: [], position})
      )
    }
    const list = nodes.at(-1) as SnekDescriptionList
    list.children.push(inPlaceOf(last, {type: 'snekDescriptionTerm', children, position}))
    return list
  }

  function inPlaceOf<Node extends RootContent>(original: RootContent, node: Node): Node {
    const source = run.origins.get(original)
    if (source) run.origins.set(node, source)
    return node
  }
}

/** As in Pandoc, the text of a note may start after a blank line, without an indent. */
function isEmptyNote(node: RootContent | undefined): node is FootnoteDefinition {
  return node?.type === 'footnoteDefinition' && node.children.length === 0
}

const lineOf = ({position}: RootContent): number => position?.start.line ?? 0

function isCaption(node: RootContent | undefined, owner: Table | Code, isAbove: boolean): boolean {
  const children = textOf(node)
  if (!children) return false
  // Above code, only its id tells a caption from a definition.
  const isListing = prefixOf(children.at(-1)?.data?.pandoc?.id) === 'lst'
  if (node?.type === 'pandocDefinition') return !isAbove || owner.type === 'table' || isListing
  const [first] = children
  return first?.type === 'text' && prefixes[owner.type].test(first.value)
}

function textOf(node: RootContent | undefined): PhrasingContent[] | undefined {
  if (node?.type === 'paragraph') return node.children
  if (node?.type !== 'pandocDefinition' || node.marker !== ':') return undefined
  const [only, more] = node.children
  return only?.type === 'paragraph' && !more ? only.children : undefined
}

function isTerm(node: RootContent | undefined): node is Paragraph {
  return node?.type === 'paragraph' && node.position?.start.line === node.position?.end.line
}

/** Whether a definition stands directly under its term, or under another definition. */
function isTight(above: RootContent | undefined, node: RootContent | undefined): boolean {
  if (node?.type !== 'pandocDefinition') return false
  const end = above?.type === 'pandocDefinition' ? above.children.at(-1) : isTerm(above) && above
  return Boolean(end) && (end || node).position?.end.line === (node.position?.start.line ?? 0) - 1
}

function asText({marker, children}: PandocDefinition): RootContent[] {
  const [first] = children
  if (first?.type !== 'paragraph')
    return [{type: 'paragraph', children: [text(marker)]}, ...children]
  first.children.unshift(text(`${marker} `))
  return children
}
