import type {Run} from '@snekdown/core'
import type {RootContent} from 'mdast'
import {noAttributes} from '../attributes.ts'
import type {PandocFence} from '../nodes.ts'
import {takesTex} from '../read/target.ts'
import {readCall} from './call.ts'
import {expand} from './macros.ts'

/**
 * To keep Markdown between `\begin{landscape}` and its end, authors hide the two in macros or in
 * raw blocks. Those become the fences of a div.
 */
export function fenceLandscapes(run: Run): void {
  if (takesTex(run)) return
  let opener: RootContent | undefined
  for (const node of run.tree.children) {
    const sides = texOf(node)
      .match(/\\(?:begin|end)(?=\{landscape\})/g)
      ?.join()
    if (sides === '\\begin') opener = node
    if (sides !== '\\end' || !opener) continue
    // Change the nodes in place, so that they keep their origins.
    const fence: Partial<PandocFence> = {type: 'pandocFence', value: ''}
    const pandoc = {...noAttributes(), classes: ['landscape']}
    Object.assign(opener, fence, {children: undefined, data: {pandoc}})
    Object.assign(node, fence, {children: undefined, data: undefined})
    opener = undefined
  }

  function texOf(node: RootContent): string {
    if (node.type === 'code') return /^\{=(?:la)?tex\}$/.test(node.lang ?? '') ? node.value : ''
    const parts = node.type === 'paragraph' ? node.children : []
    const isTex = parts.every(
      (part) => part.type === 'pandocTex' || (part.type === 'text' && part.value.trim() === '')
    )
    if (!isTex) return ''
    return parts
      .map((part) => (part.type === 'pandocTex' && expand(run, readCall(part.value))) || '')
      .join('')
  }
}
