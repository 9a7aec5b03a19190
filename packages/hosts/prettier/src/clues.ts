import {decodeUrl} from '@snekdown/core'
import {eachNode} from '@snekdown/model'
import {likelyDialect} from '@snekdown/remark/toolkit'
import type {Root} from 'mdast'
import {parse} from './syntaxes.ts'

/** What a Markdown file tells about how it and its neighbours are read. */
export interface Clues {
  /** Whether it is written for another tool. */
  isForeign: boolean
  /** Whether it has syntax that only Snekdown has. */
  usesSnekdown: boolean
  /** Whether it has any of Pandoc's syntax, even too little to be sure. */
  mayBePandoc: boolean
  /** Whether it may import a file of this name, in lower case, as code or by its lines. */
  quotes(name: string): boolean
}

const snekdownSyntax = /^ *(?:<\[|\$\$\$|#{1,6}\[|\[(?:id|caption)=|\[\[\w[^\n\]]*\]\])/m
const pandocSyntax = /^ *(?::::|:\s+\S|Table:)|\{[#.-]|\[-?@\w|^\\[a-z]+/m

/** Directives of mdtk, conrefs and readme-helper that are too rare to cause a warning. */
const otherDirectives = /^(?:@[a-z]+\(.*\)\s*$|\{:|\{\{[#/>]|<!-- *#(?:include|toc|configure)\b)/m

const byLine = /^(?:lines|region|dedent|lang)$/

export function cluesIn(text: string, path: string | undefined): Clues {
  let parsed: Root | undefined
  const tree = (): Root => {
    parsed ??= parse(text, 'snekdown') ?? {type: 'root', children: []}
    return parsed
  }
  const isForeign =
    likelyDialect({text, path}, tree) !== undefined || hasOtherDirectives(text, tree)
  const quoted = /<\[.*\]\[.*(?:lines|region|dedent|lang|code)/i.test(text)
    ? quotedFiles(tree())
    : []
  // Other tools paste the text of a file, so any file that one of their documents names is quoted.
  const pasting = isForeign ? text.normalize().toLowerCase() : ''
  return {
    isForeign,
    usesSnekdown: snekdownSyntax.test(text),
    mayBePandoc: pandocSyntax.test(text),
    quotes: (name) =>
      quoted.some((pattern) => pattern.test(name)) ||
      pasting.includes(name) ||
      /\*\.md\b/.test(pasting)
  }
}

function hasOtherDirectives(text: string, tree: () => Root): boolean {
  let found = false
  if (!otherDirectives.test(text)) return false
  eachNode(tree(), (node) => {
    found ||= (node.type === 'text' || node.type === 'html') && otherDirectives.test(node.value)
  })
  return found
}

function quotedFiles(tree: Root): RegExp[] {
  const names: RegExp[] = []
  eachNode(tree, (node) => {
    if (node.type !== 'snekImport' && node.type !== 'snekInlineImport') return
    const isQuoted = node.metadata?.pairs.some(
      ({key, value}) => byLine.test(key) || (key === 'type' && /^code$/i.test(String(value)))
    )
    if (isQuoted) names.push(namePattern(node.path), namePattern(decodeUrl(node.path)))
  })
  return names
}

/** Matches the last part of a path or a pattern. A file of that name in another folder matches too. */
function namePattern(path: string): RegExp {
  const name = (path.split(/\/|\\(?![[\]|`])/).at(-1) ?? '').normalize().toLowerCase()
  const source = name.replace(/\*+|\\?[^\p{L}\p{N}]/gu, (mark) => (mark[0] === '*' ? '.*' : '.'))
  return new RegExp(`^${source}$`, 'u')
}
