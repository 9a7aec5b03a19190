import type {CodeToken} from '@snekdown/prepare'
import type {Code} from 'mdast'
import {type Context, paragraph} from '../context.ts'
import type {Block, Paragraph} from '../markup/blocks.ts'
import {type RunFormat, textRuns} from '../markup/runs.ts'
import {listIndent} from '../parts/numbering.ts'
import {codeStyles, styles} from '../parts/style-list.ts'

/** Code of up to this many lines stays on one page. */
const shortCode = 12

export function code(node: Code, context: Context): Block[] {
  const tokens = context.tokensOf(node)
  const formats = new Map<CodeToken['kind'], RunFormat>()
  const formatOf = (kind: CodeToken['kind']): RunFormat => {
    const format = formats.get(kind) ?? {style: kind && context.styleSheet.idOf(codeStyles[kind])}
    formats.set(kind, format)
    return format
  }
  const written = (part: readonly CodeToken[]): Paragraph => {
    const runs = part.flatMap(({text, kind}) => textRuns(text, formatOf(kind)))
    return paragraph(
      runs,
      {...context, rightToLeft: false},
      node.isOutput ? styles.output : styles.code
    )
  }
  if (!node.lineNumbers)
    return [{...written(tokens), keepLines: node.value.split('\n').length <= shortCode}]

  // Each line is an item of a list, so that its number is not copied with it.
  const list = {id: context.numbering.counting(undefined, 1, 0, ''), level: 0}
  return linesOf(tokens).map((line, index, {length}) => ({
    ...written(line),
    list,
    indent: context.indent + listIndent,
    hanging: listIndent,
    before: index > 0 ? 0 : undefined,
    after: index < length - 1 ? 0 : undefined
  }))
}

function linesOf(tokens: readonly CodeToken[]): CodeToken[][] {
  const lines: CodeToken[][] = [[]]
  for (const {text, kind} of tokens) {
    for (const [index, part] of text.split('\n').entries()) {
      if (index > 0) lines.push([])
      lines.at(-1)?.push({text: part, kind})
    }
  }
  return lines
}
