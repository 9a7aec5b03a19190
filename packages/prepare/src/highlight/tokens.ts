// Coloured code, for formats that have no stylesheet.
import {eachBlock} from '@snekdown/model'
import type {ElementContent} from 'hast'
import type {Code} from 'mdast'
import type {PreparedDocument} from '../document.ts'
import {highlightAll, spansOf} from './blocks.ts'

/** The classes of highlight.js that each kind stands for. */
const classes = {
  keyword: 'keyword operator doctag deletion',
  name: 'title built_in type name attr attribute section selector-tag',
  string: 'string regexp addition',
  number: 'number literal symbol bullet',
  comment: 'comment quote meta'
}

type Kind = keyof typeof classes

export interface CodeToken {
  text: string
  kind?: Kind | undefined
}

const kindByClass = new Map(
  Object.entries(classes).flatMap(([kind, names]) =>
    names.split(' ').map((name) => [`hljs-${name}`, kind as Kind])
  )
)

/** The pieces of what `highlight` has made. */
export function tokensIn(html: string): CodeToken[] {
  const tokens: CodeToken[] = []
  const add = (node: ElementContent, kind: Kind | undefined): void => {
    const last = tokens.at(-1)
    if (node.type === 'element') {
      const own = kindByClass.get(String(node.properties.className).replace(/,.*/, ''))
      for (const child of node.children) add(child, own ?? kind)
    } else if (last && last.kind === kind) last.text += node.value
    else tokens.push({text: node.value, kind})
  }
  for (const node of spansOf(html)) add(node, undefined)
  return tokens
}

/** Colour all code blocks of a document. The result gives the pieces of one. */
export function tokenizeCode(document: PreparedDocument): (node: Code) => CodeToken[] {
  const textOf = ({value}: Code): string => value.replace(/\r\n?/g, '\n')
  const blocks: {node: Code; language: string; text: string}[] = []
  eachBlock(document.tree, (node) => {
    if (node.type !== 'code' || !node.lang || !document.presentation.highlights) return
    blocks.push({node, language: node.lang.replace(/[,{].*/, ''), text: textOf(node)})
  })
  const colored = new Map(highlightAll(blocks, document).map(([{node}, html]) => [node, html]))
  return (node) => {
    const html = colored.get(node)
    return html ? tokensIn(html) : [{text: textOf(node)}]
  }
}
