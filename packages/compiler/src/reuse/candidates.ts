import {diagramLanguageOf, type Reuse} from '@snekdown/core'
import {eachNode} from '@snekdown/model'
import type {Nodes, Root, RootContent} from 'mdast'
import type {Position} from 'unist'

/** A top-level block of a parsed file that affects no other, as far as its syntax shows. */
export interface Candidate {
  index: number
  position: Position
  /** Its source. */
  text: string
  /** Those of its nodes that belong to extensions. */
  extensionNodes: Nodes[]
}

const plainTypes = new Set([
  ...['paragraph', 'list', 'blockquote', 'table', 'tableRow', 'tableCell'],
  ...['emphasis', 'strong', 'delete', 'inlineCode', 'break']
])

/** These stay where they are, so the blocks beside them keep their neighbours. */
const standardBlocks = new Set([
  ...['heading', 'paragraph', 'list', 'blockquote', 'table', 'code', 'thematicBreak', 'html'],
  ...['definition', 'footnoteDefinition']
])

const known = new WeakMap<Root, Candidate[]>()

/** In reading order. A tree must not change, and must always come with the same declarations. */
export function candidatesIn(tree: Root, text: string, declared: readonly Reuse[]): Candidate[] {
  const candidates = known.get(tree) ?? findCandidates(tree.children, text, declared)
  known.set(tree, candidates)
  return candidates
}

function findCandidates(
  blocks: RootContent[],
  text: string,
  declared: readonly Reuse[]
): Candidate[] {
  const extensionTypes = new Set(declared.flatMap(({nodes = []}) => nodes))
  const localChecks = declared.flatMap(({isLocal}) => isLocal ?? [])
  const attachChecks = declared.flatMap(({attachesToNeighbour}) => attachesToNeighbour ?? [])
  const standsAlone = blocks.map(
    (block) =>
      (standardBlocks.has(block.type) || extensionTypes.has(block.type)) &&
      !attachChecks.some((attaches) => attaches(block))
  )
  // A file's first words show that it is a chapter, and a link to the file leads to its start.
  const opening = blocks.findIndex(hasWords)
  if (opening < 0) return []

  return blocks.flatMap((block, index) => {
    const {position} = block
    const isApart = standsAlone[index - 1] && standsAlone[index] && standsAlone[index + 1]
    if (!position || index <= opening || !isApart) return []

    const extensionNodes: Nodes[] = []
    let isLocal = true
    eachNode(block, (node) => {
      if (extensionTypes.has(node.type)) extensionNodes.push(node)
      else isLocal &&= isPlain(node)
      isLocal &&= !node.data && !('id' in node) && localChecks.every((check) => check(node))
    })
    const {start, end} = position
    const source = text.slice((start.offset ?? 0) - start.column + 1, end.offset)
    return isLocal ? {index, position, text: source, extensionNodes} : []
  })
}

/** The plain content of which `Reuse` speaks. */
function isPlain(node: Nodes): boolean {
  switch (node.type) {
    case 'text':
      return !/[[\]{}\\]/.test(node.value)
    case 'link':
      return /^(?:https?|mailto):/.test(node.url)
    case 'listItem':
      return typeof node.checked !== 'boolean'
    case 'code':
      return !node.meta && !/[[{]/.test(node.lang ?? '') && !diagramLanguageOf(node)
    default:
      return plainTypes.has(node.type)
  }
}

function hasWords(node: RootContent): boolean {
  const children = node.type === 'paragraph' ? node.children : []
  return node.type === 'code' || children.some((it) => it.type === 'text' && /\S/.test(it.value))
}
