import {assetsOf, type Run, sitesIn} from '@snekdown/core'
import {eachNode, isParent} from '@snekdown/model'
import type {Nodes} from 'mdast'
import {rules} from '../rules.ts'

/** The languages of Quarto's cells, and Pandoc's bare classes, look like MyST's directives. */
const directives = `admonition attention bibliography card caution code code-block code-cell
  contents csv-table danger dropdown embed epigraph error eval-rst exercise figure glossary grid
  hint iframe image important include list-table literalinclude margin math note only prf:\\w+ raw
  seealso sidebar tab-item tab-set table tableofcontents tip toctree warning`.split(/\s+/)

/** Syntax of the tools that no dialect reads. */
const signs: [tool: string, syntax: RegExp][] = [
  ['MyST', new RegExp(`(?:(?<!\`)\`{3,9}|(?<!:):{3,9}) ?\\{(?:${directives.join('|')})\\}`, 'g')],
  ['MyST', /(?<![\\\w$])\{[a-z][a-z:-]{0,30}\}(?=`[^`\n]{1,200}`)|^\([\w:.-]{1,80}\)=[ \t]*$/gm],
  ['bookdown', /\\@ref\([\w:./-]{1,80}\)|\(\\#[a-z]{2,3}:[\w/-]{1,80}\)|^\(ref:[\w/-]{1,80}\)/gm],
  ['bookdown', /(?<=^# )\((?:PART|APPENDIX)(?:\\?\*)?\)/gm],
  ['R Markdown', /```\{r(?:[ ,][^`\n}]{0,200})?\}/g],
  ['mdBook', /(?<!\\)\{\{ ?#(?:include|rustdoc_include|playground) [^`\n}]{1,200}\}\}/g],
  ['MkDocs', /^(?:(?:!!!|\?\?\?\+?) [a-z]+(?= "|[ \t]*\r?\n\s*^ {4})|--8<--)/gm]
]

/** Warn once for each tool, at its first syntax outside code. Quarto reads R's chunks. */
export function warnOfSyntax(run: Run, markup: 'pandoc' | 'quarto' | undefined): void {
  const otherwise = markup ? '' : ', or pass `--dialect snekdown` if it is meant as text'
  const done = new Set(markup === 'quarto' ? ['R Markdown'] : [])
  let byFile: ReturnType<typeof blocksByFile> | undefined
  for (const source of [run.entry, ...assetsOf(run).documents]) {
    for (const [tool, syntax] of signs) {
      const matches = done.has(tool) ? [] : Array.from(source.text.matchAll(syntax))
      if (matches.length === 0) continue
      byFile ??= blocksByFile(run)
      const blocks = byFile.get(source.path) ?? []
      const match = matches.slice(0, 100).find(({index}) => isMarkup(blocks, index))
      if (!match) continue
      done.add(tool)
      const typed = match[0].replace(/^`+ ?/, '')
      run.report(
        rules['syntax-unsupported'],
        `\`${typed}\` is the syntax of ${tool}, which Snekdown does not read, so it has no effect here or elsewhere in the document. Rewrite it${otherwise}`,
        sitesIn(source)(match.index)
      )
    }
  }
}

/** By path, the nodes at which each file's content starts. */
function blocksByFile({tree, origins, entry}: Run): Map<string | undefined, Nodes[]> {
  const blocks = new Map<string | undefined, Nodes[]>([
    [entry.path, tree.children.filter((node) => !origins.has(node))]
  ])
  eachNode(tree, (node) => {
    const source = origins.get(node)
    if (source && !blocks.get(source.path)?.push(node)) blocks.set(source.path, [node])
  })
  return blocks
}

/** Whether an offset is in one of some nodes, and not inside code or a comment. */
function isMarkup(nodes: readonly Nodes[], offset: number): boolean {
  const node = nodes.find(
    ({position}) => offset >= (position?.start.offset ?? 0) && offset < (position?.end.offset ?? 0)
  )
  if (!node) return false
  if (isParent(node)) return isMarkup(node.children, offset)
  return (
    !/^(?:code|inlineCode|html|yaml)$/.test(node.type) || offset === node.position?.start.offset
  )
}
