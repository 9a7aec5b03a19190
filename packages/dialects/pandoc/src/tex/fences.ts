// To keep Markdown inside an environment, authors hide its two ends from Pandoc: in macros, in raw
// blocks, or as `\Begin` and `\End`.
import type {Run} from '@snekdown/core'
import {hoist} from '@snekdown/placeholders/toolkit'
import type {RootContent} from 'mdast'
import {noAttributes} from '../attributes.ts'
import type {PandocFence, PandocTex} from '../nodes.ts'
import {takesTex} from '../read/target.ts'
import {piecesOf, readCall} from './call.ts'
import {contentOf, isBlank} from './content.ts'
import {expand} from './macros.ts'

const side =
  /\\([bB]egin|[eE]nd)\{(\w+)\*?\}(?:\[([^\]]*)\])?(?:\{[^{}]*\})?(?:\s*\\label\{([^{}]+)\})?/g

const isEnd = (node: RootContent | undefined): node is PandocTex =>
  node?.type === 'pandocTex' && /^\\(?:Begin|End)\{/.test(node.value)

/** `\Begin` and `\End` get paragraphs of their own. One may also close the last item of a list. */
function withEndsApart(run: Run, block: RootContent): RootContent | RootContent[] {
  let inner = block
  while (inner.type === 'list' || inner.type === 'listItem') {
    const last: RootContent | undefined = inner.children.at(-1)
    if (!last) break
    inner = last
  }
  if (inner.type !== 'paragraph' || !inner.children.some(isEnd)) return block
  const closer = inner !== block && isEnd(inner.children.at(-1)) ? inner.children.splice(-1) : []
  const parts = (inner === block ? hoist(inner, isEnd) : [block, ...closer]).map(
    (part): RootContent =>
      isEnd(part) ? {type: 'paragraph', children: [part], position: part.position} : part
  )
  const source = run.origins.get(block)
  for (const part of parts) if (source) run.origins.set(part, source)
  return parts
}

/** Those ends become the fences of a div, whose class is the environment's name. */
export function fenceEnvironments(run: Run): void {
  if (takesTex(run)) return
  run.tree.children = run.tree.children.flatMap((node) => withEndsApart(run, node))
  const open: {node: RootContent; name: string; title?: string; id?: string}[] = []
  for (const node of run.tree.children) {
    const tex = texOf(node)
    const sides = [...tex.matchAll(side)]
    const ofLandscape = sides.filter(([, , name]) => name === 'landscape')
    const [match, more] = ofLandscape.length > 0 ? ofLandscape : sides
    if (!match || more) continue
    const [typed, end = '', name = '', title, id] = match
    const holdsMore = !contentOf(piecesOf(tex.replace(typed, ''))).every(isBlank)
    if ((holdsMore && name !== 'landscape') || name === 'appendices') continue
    if (/begin/i.test(end)) {
      open.push({node, name, title, id})
      continue
    }
    const at = open.findLastIndex((each) => each.name === name)
    const [opener] = at < 0 ? [] : open.splice(at)
    if (!opener) continue
    // Change the nodes in place, so that they keep their origins.
    const fence: Partial<PandocFence> = {type: 'pandocFence', value: ''}
    const values =
      opener.title && !/^[!htbpcH]{1,4}$/.test(opener.title) ? {name: opener.title} : {}
    const pandoc = {...noAttributes(), id: opener.id, classes: [name], values}
    Object.assign(opener.node, fence, {children: undefined, data: {pandoc}})
    Object.assign(node, fence, {children: undefined, data: undefined})
  }

  function texOf(node: RootContent): string {
    if (node.type === 'code') return /^\{=(?:la)?tex\}$/.test(node.lang ?? '') ? node.value : ''
    const parts = node.type === 'paragraph' ? node.children : []
    const isTex = parts.every(
      (part) => part.type === 'pandocTex' || (part.type === 'text' && part.value.trim() === '')
    )
    if (!isTex) return ''
    return parts
      .map((part) => {
        if (part.type !== 'pandocTex') return ''
        const isHidden = /^\\(?:[bB]egin|End|label)\{/.test(part.value)
        return isHidden ? part.value : (expand(run, readCall(part.value), false) ?? part.value)
      })
      .join('')
  }
}
