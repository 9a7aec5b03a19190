// Coloured code, for formats that have no stylesheet.
import {eachBlock} from '@snekdown/model'
import type {Code} from 'mdast'
import type {PreparedDocument} from '../document.ts'
import {highlightAll} from './blocks.ts'
import {readSpans} from './spans.ts'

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
  const kinds: (Kind | undefined)[] = []
  readSpans(html, {
    open: (className) =>
      kinds.push(kindByClass.get(className.split(' ', 1).join()) ?? kinds.at(-1)),
    close: () => kinds.pop(),
    text(text) {
      const [last, kind] = [tokens.at(-1), kinds.at(-1)]
      if (last && last.kind === kind) last.text += text
      else tokens.push({text, kind})
    }
  })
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
