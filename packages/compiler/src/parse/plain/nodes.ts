// The nodes that micromark would make of a plain block.
import type {Code, Heading, Paragraph, PhrasingContent, Text} from 'mdast'
import type {Point, Position} from 'unist'
import type {PlainSyntax} from './syntax.ts'

export type Locator = (offset: number) => Point

/** `match` is one of `syntax.blocks`. */
export function blockOf(
  {0: typed, index, groups: {marks, lang, lines} = {}}: RegExpExecArray,
  pointAt: Locator,
  syntax: PlainSyntax
): Code | Heading | Paragraph {
  const position = range(index, typed, pointAt)
  if (lines !== undefined)
    return {type: 'code', lang: lang || null, meta: null, value: codeIn(lines), position}
  const skipped = marks ? marks.length + ' '.length : 0
  const children = inlinesOf(typed.slice(skipped), index + skipped, pointAt, syntax)
  return marks
    ? {type: 'heading', depth: marks.length as Heading['depth'], children, position}
    : {type: 'paragraph', children, position}
}

export function codeIn(lines: string): string {
  return lines.replace(/\r?\n$/, '')
}

function inlinesOf(
  text: string,
  start: number,
  pointAt: Locator,
  {inlines, spans}: PlainSyntax
): PhrasingContent[] {
  let end = start
  return (text.match(inlines) ?? []).map((typed) => {
    const offset = end
    end += typed.length
    const node = spans.get(typed.charAt(0))?.toNode(textAt(offset + 1, typed.slice(1, -1)))
    if (!node) return textAt(offset, typed)
    node.position = range(offset, typed, pointAt)
    return node
  })

  function textAt(offset: number, value: string): Text {
    return {type: 'text', value, position: range(offset, value, pointAt)}
  }
}

function range(offset: number, {length}: string, pointAt: Locator): Position {
  return {start: pointAt(offset), end: pointAt(offset + length)}
}
