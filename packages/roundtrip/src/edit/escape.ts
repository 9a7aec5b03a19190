// A reviewer's words as Markdown that shows just those words.
import {type Char, formats, quotes, textOf} from '../chars.ts'

/** What may start or end syntax anywhere in a line, in Snekdown or in a dialect. */
const syntax =
  /[\\`*[\]<>{}|~^$@]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])|&(?=#|\w|$)|:(?=[^\s\d]|\d+\w*:)|-(?=-)|(?<=-)-|(?<=\.|\bwww)\.(?=\S)|#(?=#*\s*$)/giu
const lineStart = /^(\s*(?:\d+|[a-z]|[ivx]+)(?=[.)](?:\s|$))|\s*(?=[-+=#:%(]))(?!\\)/i

const wrappers: [bit: number, opener: string, closer: string][] = [
  [formats.superscript, '<sup>', '</sup>'],
  [formats.subscript, '<sub>', '</sub>'],
  [formats.italic, '*', '*'],
  [formats.bold, '**', '**']
]

export interface Surroundings {
  /** The source on the same line. */
  before: string
  after: string
  /** The formats that text has there anyway. */
  format: number
  /** It is the value of a key, such as `caption="…"`. */
  isQuoted: boolean
}

/** The characters are those of one line. */
export function escapeText(chars: readonly Char[], around: Surroundings): string {
  let typed = ''
  for (let from = 0, to = 1; from < chars.length; from = to++) {
    const formatAt = (index: number): number => (chars[index]?.format ?? 0) & ~around.format
    while (to < chars.length && formatAt(to) === formatAt(from)) to++
    const text = textOf(chars.slice(from, to)).replace(syntax, '\\$&')
    typed += text.replace(/\S(?:.*\S)?/, (words) =>
      wrappers.reduce(
        (inner, [bit, opener, closer]) => (formatAt(from) & bit ? opener + inner + closer : inner),
        words
      )
    )
  }
  if (/^[\s>*+\-\d.)]*$/.test(around.before)) typed = typed.replace(lineStart, '$1\\')
  // Beside brackets, these would make a link, an image or a colour.
  if (around.before.endsWith(']')) typed = typed.replace(/^[(:]/, '\\$&')
  if (around.after.startsWith('[')) typed = typed.replace(/!$/, '\\!').replace(/§$/, '&sect;')
  return around.isQuoted ? typed.replace(quotes, escapeQuote) : typed
}

function escapeQuote(quote: string): string {
  if (quote === '’' || quote === "'") return quote
  return quote === '"' ? '\\"' : `&#${quote.charCodeAt(0)};`
}

/** Without `text`, it names the author of the change before it. */
export function commentMark(author: string, text: string, isQuoted: boolean): string {
  const escaped = (words: string): string => {
    const plain = words.replace(/[\\`|{}$]/g, '\\$&')
    return isQuoted ? plain.replace(/[“”„«»]/g, '"').replace(/["[\]]/g, '\\$&') : plain
  }
  const name = escaped(author).replaceAll(':', '\\:')
  return text ? `{>>@${name}: ${escaped(text)}<<}` : `{>>@${name}<<}`
}
