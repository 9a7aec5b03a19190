import {type Run, walkBlocks} from '@snekdown/core'
import type {Paragraph, PhrasingContent, RootContent} from 'mdast'
import type {SnekMath} from './nodes.ts'

type Part = PhrasingContent[] | SnekMath

/** Make a block of each display that stands in a paragraph, which is split around it. */
export function liftDisplays(run: Run): void {
  walkBlocks(run, [{paragraph: splitParagraph}])
}

function splitParagraph(paragraph: Paragraph): RootContent[] | undefined {
  const parts = split(paragraph.children)
  if (parts.length === 1) return undefined
  const blocks = parts.flatMap((part): RootContent[] => {
    if (!Array.isArray(part)) return [part]
    return trim(part).length > 0 ? [{...paragraph, id: undefined, children: part}] : []
  })
  return paragraph.id === undefined
    ? blocks
    : [{type: 'paragraph', children: [{type: 'snekTarget', id: paragraph.id}]}, ...blocks]
}

/** Runs of text with a display between each two. Emphasis is closed and opened again. */
function split(nodes: readonly PhrasingContent[]): Part[] {
  let text: PhrasingContent[] = []
  const parts: Part[] = [text]
  const addDisplay = (display: SnekMath): void => {
    text = []
    parts.push(display, text)
  }

  for (const node of nodes) {
    if (node.type === 'snekInlineMath' && node.display) {
      addDisplay({...node, type: 'snekMath', closed: true})
    } else if (node.type === 'emphasis' || node.type === 'strong') {
      const inner = split(node.children)
      if (inner.length === 1) text.push(node)
      else {
        for (const part of inner) {
          if (!Array.isArray(part)) addDisplay(part)
          else if (trim(part).length > 0) text.push({...node, children: part})
        }
      }
    } else text.push(node)
  }
  return parts
}

/** Removes the spaces and breaks at both ends, in place. */
function trim(nodes: PhrasingContent[]): PhrasingContent[] {
  const isBlank = (node: PhrasingContent | undefined): boolean =>
    node?.type === 'break' || (node?.type === 'text' && node.value.trim() === '')
  while (isBlank(nodes[0])) nodes.shift()
  while (isBlank(nodes.at(-1))) nodes.pop()
  const [first, last] = [nodes[0], nodes.at(-1)]
  if (first?.type === 'text') first.value = first.value.replace(/^\s*\n\s*/, '')
  if (last?.type === 'text') last.value = last.value.trimEnd()
  return nodes
}
