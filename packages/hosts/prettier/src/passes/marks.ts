import {endOf, startOf} from '@snekdown/model'
import type {Blockquote, Heading} from 'mdast'
import {type Draft, descendants, type Edit, lineStart, linesIn, rangeOf} from '../draft.ts'

/** Writes every heading of one line as `## Title`. */
export function formatHeadings({text, tree}: Draft): Edit[] {
  return [...descendants(tree)].flatMap(([node, parent]) => {
    if (node.type !== 'heading') return []
    const start = parent.type === 'root' ? lineStart(text, startOf(node)) : startOf(node)
    const line = headingLine(text, node)
    return line === undefined ? [] : {start, end: endOf(node), text: line}
  })
}

function headingLine(text: string, heading: Heading): string | undefined {
  const {children, depth, metadata, centered} = heading
  const title = text.slice(startOf(children[0]), endOf(children.at(-1)))
  if (title === '' || title.includes('\n')) return undefined
  return `${'#'.repeat(depth)}${metadata?.raw ?? ''} ${centered ? '|| ' : ''}${title}`
}

/** Writes rules as `---`, strong text with asterisks, and a space after a quote's `>`. */
export function formatMarks({text, tree}: Draft): Edit[] {
  return [...descendants(tree)].flatMap(([node, parent]): Edit[] => {
    const {start, end} = rangeOf(node)
    if (node.type === 'strong' && text.startsWith('__', start)) {
      return [start, end - 2].map((at) => ({start: at, end: at + 2, text: '**'}))
    }
    if (parent.type !== 'root') return []
    if (node.type === 'thematicBreak') return [{start: lineStart(text, start), end, text: '---'}]
    return node.type === 'blockquote' ? spaceQuote(text, node) : []
  })
}

function spaceQuote(text: string, quote: Blockquote): Edit[] {
  return [...linesIn(text, rangeOf(quote))].flatMap(({start, end}) => {
    const [lead] = /^ {0,3}>(?:>| >)*(?=[^\s>])/.exec(text.slice(start, end)) ?? []
    return lead ? {start, end: start + lead.length, text: lead.replace(/ *>/g, '> ')} : []
  })
}
