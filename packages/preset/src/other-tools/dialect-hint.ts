import {type Run, type Source, sitesIn} from '@snekdown/core'
import {eachNode} from '@snekdown/model'
import type {Root} from 'mdast'
import {rules} from '../rules.ts'

interface Signs {
  dialect: string
  /** The name of a file that only this tool reads. */
  file?: RegExp
  /** Syntax of that tool which Snekdown would print as text. */
  syntax: RegExp
  /** How often the syntax must occur, where a few uses can be chance. @default 1 */
  least?: number
  /** Whether Markdown reads the syntax as HTML, and not as text. */
  isHtml?: boolean
}

const signs: Signs[] = [
  {dialect: 'markdown-pp', file: /\.mdpp$/i, syntax: /^!(?:INCLUDE(?:CODE|URL)? +["']|TOC\b)/gm},
  {
    dialect: 'markdown-include',
    file: /\/markdown\.json$/i,
    syntax: /^#include "[^"\n]{1,255}\.(?:md|markdown)"/gm
  },
  {
    dialect: 'readme-helper',
    syntax: /^<!-- *#(?:toc|include [\w./-]{1,255}\.\w+) *-->\r?$/gm,
    isHtml: true
  },
  {dialect: 'mdx-include', syntax: /(?<!\\)\{![ >+-]{0,3}[\w./-]{1,255}\.\w+[^!\n]{0,80}!\}/g},
  {dialect: 'mdtk', syntax: /^@(?:include|code)\([\w./-]{1,255}\.\w+[,)]/gm},
  {
    dialect: 'quarto',
    file: /\.qmd$|\/_quarto\.ya?ml$/i,
    syntax: /(?<!\\)\{\{< include [^>\n]{1,255}\.qmd|^:::+ *\{\.callout-/gm
  },
  {
    dialect: 'pandoc',
    syntax:
      /(?<!\\)(?:\[(?:[a-z.]{1,10} )?-?@\w[^[\]\n]{0,200}\]|\{#[a-z][^{}\n]{0,200}\})|^:::+ *\{[#.]/gim,
    least: 3
  }
]

/** For a build with no dialect: warn if the entry was written for a tool that has one. */
export function warnOfDialect(run: Run): void {
  const {entry} = run
  const likely = likelyDialect(entry, () => run.tree)
  if (!likely) return
  const {dialect, offset} = likely
  run.report(
    rules['dialect-likely'],
    `This file seems to be written for ${dialect}, whose syntax stays text here. Pass \`--dialect ${dialect}\` to read it, or \`--dialect snekdown\` if it is meant as text`,
    sitesIn(entry)(offset)
  )
}

/** The tool that a source was written for, and the first sign of it. `tree` gives it as Snekdown. */
export function likelyDialect(
  {path = '', text}: Source,
  tree: () => Root
): {dialect: string; offset: number} | undefined {
  const named = signs.find(({file}) => file?.test(path))
  for (const {dialect, syntax, least = 1, isHtml} of named ? [named] : signs) {
    const matches = Array.from(text.matchAll(syntax), ({index}) => index)
    const offsets = matches.length > 0 ? inNodes(tree(), isHtml ? 'html' : 'text', matches) : []
    if (named || offsets.length >= least) return {dialect, offset: offsets[0] ?? 0}
  }
  return undefined
}

/** Those of some ascending offsets that are in nodes of a type, and so not in code or math. */
function inNodes(tree: Root, wanted: 'html' | 'text', offsets: number[]): number[] {
  const found: number[] = []
  let next = 0
  eachNode(tree, ({type, position}) => {
    if (type !== wanted || !position) return
    const {start, end} = position
    for (; (offsets[next] ?? Infinity) < (end.offset ?? 0); next++) {
      const offset = offsets[next] ?? 0
      if (offset >= (start.offset ?? 0)) found.push(offset)
    }
  })
  return found
}
