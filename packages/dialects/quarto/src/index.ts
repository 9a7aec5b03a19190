import {defineExtension, type Extension} from '@snekdown/core'
import {pandocExtensions} from '@snekdown/dialect-pandoc'
import type {Nodes} from 'mdast'
import {fromMarkdown} from './from-markdown.ts'
import {rules} from './rules.ts'
import {syntax} from './syntax.ts'
import {readQuarto} from './transform.ts'

const quarto = defineExtension({
  name: 'quarto',
  rules,
  syntax,
  fromMarkdown,
  transform: readQuarto,
  reuse: {isLocal: (node) => !readsOthers(node)}
})

/** Pandoc's Markdown with what Quarto adds: books, shortcodes, conditional content and cells. */
export function quartoExtensions(): Extension[] {
  return pandocExtensions(quarto)
}

/** Whether a node takes text from a variable or a file. */
function readsOthers(node: Nodes): boolean {
  if (node.type === 'link') return node.url.includes('{{')
  if (node.type === 'code' && node.meta?.includes('include=')) return true
  return (node.type === 'code' || node.type === 'snekInlineMath') && node.value.includes('{{<')
}
