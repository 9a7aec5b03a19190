// How a new paragraph starts, beside one that is there.
import {type Char, signs} from '../chars.ts'
import type {SourceChar} from '../source/current.ts'
import type {Range} from '../source/files.ts'
import {lineAround, type Point} from './places.ts'

/** What to type before a paragraph of a kind, which follows one of another kind. */
export type Separator = (kind: string, previous: string) => string

/** A paragraph of the same kind as `host` goes into the same list, quote or note. */
export function separatorBeside(
  host: SourceChar,
  chars: readonly SourceChar[]
): Separator | undefined {
  const {node, range} = host.block ?? {}
  if (!range || (node?.type !== 'paragraph' && node?.type !== 'heading')) return undefined
  const lineEnd = lineEndOf(range)
  const marker = lineAround(range).before
  const indent = indentOf(range)

  return (kind, previous) => {
    const [, name, level] = /^(heading|item) (\d+)$/.exec(kind) ?? []
    if (name === 'heading') {
      const like = chars.find((char) => char.kind === kind && char.block)?.block?.node
      return `${lineEnd.repeat(2)}${'#'.repeat(like?.type === 'heading' ? like.depth : Number(level))} `
    }
    if (name === 'item') {
      const bullet = kind === host.kind && marker !== indent ? marker : `${indent}- `
      return lineEnd.repeat(previous.startsWith('item') ? 1 : 2) + bullet
    }
    const own = kind === host.kind || host.noteMark ? indent : ''
    return lineEnd + own.trimEnd() + lineEnd + own
  }
}

export function lineEndOf({file}: Range): string {
  return /\r?\n/.exec(file.text)?.[0] ?? '\n'
}

/** What the later lines of a paragraph start with. */
export function indentOf(paragraph: Range): string {
  return lineAround(paragraph)
    .before.replace(/\[\^.*\]:\s*/, '    ')
    .replace(/^\[.*\](?=>)/, '')
    .replace(/[^\s>]/g, ' ')
}

export interface Host {
  char: SourceChar
  point: Point
  isBefore: boolean
}

/** Where whole paragraphs go that come before the character at `offset`. */
export function hostOf(
  chars: readonly SourceChar[],
  offset: number,
  added: readonly Char[]
): Host | undefined {
  const kind = added[0]?.kind
  const hosts = [chars[offset - 1], chars[offset]].flatMap((char, index): Host[] => {
    const {node, range} = char?.block ?? {}
    const isBefore = index === 1
    const fits = isBefore
      ? node?.type === 'paragraph' &&
        (char?.kind === kind || (range && !lineAround(range).before && kind === 'text'))
      : char?.value === signs.paragraphEnd &&
        (node?.type === 'paragraph' || node?.type === 'heading')
    if (!char || !range || !fits) return []
    const at = isBefore ? range.start : range.end
    return [
      {char, isBefore, point: {file: range.file, start: at, end: at, block: char.block, format: 0}}
    ]
  })
  return hosts.find(({char}) => char.kind === kind) ?? hosts[0]
}
