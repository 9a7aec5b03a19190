import {type Char, isEnd, isObject, signs} from '../chars.ts'
import {escapeText} from './escape.ts'
import type {Paste} from './moves.ts'
import {indentOf, lineEndOf, type Separator} from './paragraphs.ts'
import {isQuoted, lineAround, type Point} from './places.ts'

/** The source for added text. Nothing if it has a formula, a picture or a note that was not moved. */
export function typeText(
  added: readonly Char[],
  pastes: readonly Paste[],
  point: Point,
  separator: Separator | undefined,
  startsLine: boolean
): string | undefined {
  const line = startsLine ? {before: '', after: ''} : lineAround(point)
  const paragraph = point.block?.node.type === 'paragraph' ? point.block.range : undefined
  const wrap = paragraph && lineEndOf(paragraph) + indentOf(paragraph)
  const end = point.block?.node.type === 'tableCell' ? signs.cellEnd : signs.paragraphEnd
  let typed = ''

  for (let from = 0, to = 1; from < added.length; from = to++) {
    const char = added[from] as Char
    const cut = pastes.find(({at}) => at === from)?.cut
    if (cut) {
      const keepsLines =
        wrap && (startsLine ? char.kind === 'text' && paragraph && !indentOf(paragraph) : true)
      typed += cut.source.replace(/\r?\n[ \t>]*/g, keepsLines ? wrap : ' ')
      to = from + cut.chars.length
    } else if (char.value === end && separator) {
      typed += separator(added[to]?.kind ?? char.kind, char.kind)
    } else if (char.value === '\n') typed += wrap ? `\\${wrap}` : '<br>'
    else if (isEnd(char) || isObject(char)) return undefined
    else {
      const isText = (next: Char | undefined): boolean =>
        !!next && !isEnd(next) && !isObject(next) && next.value !== '\n'
      while (isText(added[to]) && !pastes.some(({at}) => at === to)) to++
      typed += escapeText(added.slice(from, to), {
        before: (line.before + typed).replace(/^[\s\S]*\n/, ''),
        after: to < added.length ? '[' : line.after,
        format: point.format,
        isQuoted: isQuoted(point.block)
      })
    }
  }
  return typed
}
