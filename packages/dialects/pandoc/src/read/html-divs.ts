// pandoc-crossref's subfigures stand in `<div id="fig:a">`, which Pandoc reads as it does `:::`.
import type {Run} from '@snekdown/core'
import {hoist} from '@snekdown/placeholders/toolkit'
import type {Html, RootContent} from 'mdast'
import {noAttributes} from '../attributes.ts'
import type {PandocFence} from '../nodes.ts'
import {figureKinds, prefixOf, statementKinds} from './labels.ts'

const isDivTag = (node: RootContent): node is Html =>
  node.type === 'html' && /^<\/?div[\s>]/i.test(node.value)

/** Make fences of the tags of each div whose id says what it is. Other divs stay HTML. */
export function fenceHtmlDivs(run: Run, siblings: RootContent[]): RootContent[] {
  const opens = (node: RootContent): boolean =>
    node.type === 'paragraph' && idOf(node.children[0]) !== undefined
  if (!siblings.some(opens)) return siblings

  const blocks = siblings.flatMap((node): RootContent[] => {
    if (node.type !== 'paragraph' || !node.children.some(isDivTag)) return [node]
    const [parts, source] = [hoist(node, isDivTag), run.origins.get(node)]
    for (const part of parts) if (source) run.origins.set(part, source)
    return parts
  })
  const open: number[] = []
  for (const [index, node] of blocks.entries()) {
    if (!isDivTag(node)) continue
    const start = node.value[1] === '/' ? open.pop() : void open.push(index)
    const opener = blocks[start ?? -1]
    const id = idOf(opener)
    if (start === undefined || id === undefined) continue
    // Change the nodes in place, so that they keep their origins.
    const fence: Partial<PandocFence> = {type: 'pandocFence'}
    Object.assign(opener ?? {}, fence, {data: {pandoc: {...noAttributes(), id}}})
    Object.assign(node, fence)
  }
  return blocks
}

function idOf(node: RootContent | undefined): string | undefined {
  const id = node && isDivTag(node) ? /\sid=["']?([^\s"'>]+)/.exec(node.value)?.[1] : undefined
  const prefix = prefixOf(id)
  return id === 'refs' || figureKinds.has(prefix) || statementKinds.has(prefix) ? id : undefined
}
