// gt and tinytable give Quarto the Markdown of a table's cell in the attribute `data-qmd`.
import {type Site, tagsIn} from '@snekdown/core'
import {eachNode} from '@snekdown/model'
import type {BlockContent} from 'mdast'
import type {Snippets} from '../cells/snippets.ts'
import {textIn} from './html.ts'

/** Their own HTML stays, unless there is none or it cannot know a citation or a reference. */
export function readCellMarkdown(blocks: BlockContent[], snippets: Snippets, site: Site): void {
  eachNode({type: 'root', children: blocks}, (node) => {
    if (node.type !== 'tableCell' && node.type !== 'snekCaption') return
    const html = node.children.map((child) => ('value' in child ? child.value : '')).join('')
    const [first] =
      html.includes('data-qmd') && html.trimStart().startsWith('<') ? tagsIn(html) : []
    const {name, value} = first?.attributes.find(({name}) => name.startsWith('data-qmd')) ?? {}
    const typed = value && (name === 'data-qmd' ? value : decoded(value))
    if (typed && (typed.includes('@') || textIn(html) === '')) snippets.fill(node, typed, site)
  })
}

function decoded(base64: string): string | undefined {
  try {
    return new TextDecoder().decode(Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0)))
  } catch {
    return undefined
  }
}
