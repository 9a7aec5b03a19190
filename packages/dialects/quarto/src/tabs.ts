import {defineState, type Run} from '@snekdown/core'
import {isWebPage, type PandocDiv} from '@snekdown/dialect-pandoc/toolkit'
import type {BlockContent, Blockquote, Heading, Paragraph} from 'mdast'
import {isTabset} from './outline.ts'

const tabsets = defineState(() => ({count: 0}))

/** A tab set's headings are no sections. On the web, a reader opens one tab at a time. */
export function makeTabs(run: Run, div: PandocDiv): void {
  if (!isTabset(div)) return
  div.attributes = {...div.attributes, classes: [...div.attributes.classes, 'snek-tabs']}
  const depth = div.children.find((node) => node.type === 'heading')?.depth
  const name = `tabs-${++tabsets(run).count}`
  const blocks: BlockContent[] = []
  let tab: Blockquote | undefined

  for (const node of div.children) {
    const block = node.type === 'heading' ? asParagraph(node) : node
    const origin = run.origins.get(node)
    if (origin) run.origins.set(block, origin)
    if (node.type === 'heading' && node.depth === depth && isWebPage(run)) {
      block.data = {hName: 'summary'}
      const data = {hName: 'details', hProperties: {name, open: !tab}}
      tab = {type: 'blockquote', data, children: []}
      blocks.push(tab)
    }
    const siblings = tab?.children ?? blocks
    siblings.push(block)
  }
  div.children = blocks
}

function asParagraph({children: typed, position}: Heading): Paragraph {
  const children = typed.filter(({type}) => type !== 'pandocAttributes')
  const {data} = typed.find((node) => node.type === 'pandocAttributes') ?? {}
  const target = data?.pandoc?.id ? [{type: 'pandocSpan' as const, children: [], data}] : []
  return {type: 'paragraph', children: [...target, {type: 'strong', children}], position}
}
