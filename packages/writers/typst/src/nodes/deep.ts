// Typst lays out a nested list twice for each level around it, and refuses very deep blocks. Their
// indents would also use up the line. So from a certain depth on, blocks are set one after another.
import {isParent} from '@snekdown/model'
import type {Nodes, RootContent} from 'mdast'
import {anchorFor, type Context} from '../context.ts'
import {rounded} from '../css.ts'
import {call, named, string} from '../syntax.ts'

const mostLevels = 6
/** A line needs about this many characters for each level, to keep half of them for text. */
const columnsPerLevel = 12
/** The share of the remaining line that the deepest blocks are indented by, and that one level is. */
const indent = {most: 0.35, step: 0.04}

const containers = new Set([
  'blockquote',
  'list',
  'snekAbstract',
  'snekCallout',
  'snekDescription',
  'snekDescriptionList',
  'snekGroup',
  'snekQuotation',
  'snekStatement'
])
const quotes = new Set(['blockquote', 'snekCallout', 'snekQuotation'])

interface Row {
  level: number
  isQuoted: boolean
  marker?: string | undefined
  source: string
}

/** Make a handler for a block that indents other blocks. `write` is used while there is room. */
export function indenting<Node extends RootContent>(
  write: (node: Node, context: Context) => string
): (node: Node, context: Context) => string {
  return (node, context) => {
    const {progress, sheet} = context
    const hasRoom = progress.indents < Math.min(mostLevels, sheet.columns / columnsPerLevel - 1)
    // The rows of a flat block take as much of the line as several levels do.
    const levels = hasRoom ? 1 : 3
    progress.indents += levels
    const source = hasRoom ? write(node, context) : writeFlat(node, context)
    progress.indents -= levels
    return source
  }
}

function writeFlat(node: RootContent, context: Context): string {
  const rows = rowsOf(node, 0, false, context)
  const deepest = rows.reduce((most, {level}) => Math.max(most, level), 1)
  const step = Math.min(indent.step, indent.most / deepest)
  return rows
    .map(({level, isQuoted, marker, source}) => {
      const options = named({
        indent: `${rounded(100 * step * (level - 1))}%`,
        marker,
        quoted: isQuoted && 'true'
      })
      return `#${call('deep-block', options, source)}`
    })
    .join('\n')
}

function rowsOf(node: RootContent, level: number, isQuoted: boolean, context: Context): Row[] {
  const isHead = node.type === 'snekCaption' || node.type === 'snekDescriptionTerm'
  if (isHead) {
    const head = anchorFor(node, context) + context.write(node.children, {nested: true})
    return [{level, isQuoted, source: `#strong[${head}]`}]
  }
  if (!isParent(node) || !(containers.has(node.type) || node.type === 'listItem')) {
    const source = context.write([node], {nested: true})
    return source ? [{level, isQuoted, source}] : []
  }

  const anchor = anchorFor(node, context)
  const inner = node.type === 'snekGroup' || node.type === 'listItem' ? level : level + 1
  const rows = node.children.flatMap((child, index) => {
    const own = rowsOf(child, inner, isQuoted || quotes.has(node.type), context)
    const marker = markerOf(node, index)
    if (!marker) return own
    const [first, ...rest] = own
    return first?.level === inner
      ? [{...first, marker}, ...rest]
      : [{level: inner, isQuoted, marker, source: ''}, ...own]
  })
  const [first = {level: inner, isQuoted, source: ''}, ...rest] = rows
  return anchor ? [{...first, source: `${anchor}\n${first.source}`}, ...rest] : rows
}

function markerOf(parent: Nodes, index: number): string | undefined {
  if (parent.type !== 'list') return undefined
  const {checked} = parent.children[index] ?? {}
  if (typeof checked === 'boolean') return `tick(${checked})`
  if (!parent.ordered) return '[•]'
  return `numbering(${string(`${parent.numbering ?? 1}.`)}, ${(parent.start ?? 1) + index})`
}
