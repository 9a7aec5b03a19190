// TeX's own syntax, as far as text, figures and tables need it.
import type {SnekInlineMath} from '@snekdown/math'
import {matchAt, Scan} from '@snekdown/syntax-kit'
import {formula} from '../syntax/text/math.ts'
import {texAt} from '../syntax/text/tex.ts'
import {commandName, skippedAmong} from './conditionals.ts'

/** A command or an environment. A group in braces is a call without a name. */
export interface Call {
  type: 'call'
  name: string
  /** What stands in its brackets, and in its braces. */
  options: string[]
  groups: string[]
  /** The content of an environment. */
  body?: string | undefined
  /** As typed. */
  value: string
}

/** `&` or `\\`, their like in `tabbing`, or a blank line. */
interface Separator {
  type: 'cell' | 'row' | 'par'
}

export type Piece = Call | Separator | SnekInlineMath | {type: 'text'; value: string}

/** How many groups follow `\begin{name}`, where that is not none. */
const groupCounts: Record<string, number> = {
  tabular: 1,
  longtable: 1,
  tabularx: 2,
  tabulary: 2,
  xltabular: 2,
  supertabular: 1,
  xtabular: 1,
  tabu: 1,
  longtabu: 1,
  tblr: 1,
  longtblr: 1,
  NiceTabular: 1,
  labeling: 1,
  IEEEeqnarray: 1,
  subtable: 1,
  wraptable: 2,
  adjustbox: 1,
  minted: 1,
  subfigure: 1,
  minipage: 1,
  wrapfigure: 2,
  multicols: 1,
  spacing: 1,
  adjustwidth: 2,
  otherlanguage: 1,
  Parallel: 2
}

const head = /^\\(?:begin ?\{(\w+)\*?\}|([a-zA-Z]+)\*?)/
/** `tabu` has its width here. */
const beforeArgument = /(?:\s|%.*\n)*(?:(?:to|spread) [^{}\n]{1,40})?/y
const plain = /[^\\{$%&\n]+|[^\\]/y
const spaces = /\s*/y
const blankLine = /\n[ \t\r]*\n\s*/y
const unpaired = /\\(?:begin|end) ?\{[\w*]+\}/y
const bracketed = /\\\[((?:[^\\]|\\[^[\]]|\\\\\[)*)\\\]/y
/** Such as `\z@`, with which classes and templates lay out their pages. */
const internal = /\\(?:[a-zA-Z]+@|@[a-zA-Z])[a-zA-Z@]*/y
/** Unlike Markdown, TeX allows a space inside the dollars. */
const spacedMath = /\$(?:[^$\\\n]|\\.){1,500}\$/y
const comment = /%.*\n?[ \t]*/y
const rowEnd = /\\\\\*?(?:\[[-\d.]+ ?[a-z]{2}\])?|\\tabularnewline\b/y
const parenthesized = /\\\(((?:[^\\]|\\[^()])*)\\\)/y
const accent = /\\(["'`^~.]|[cvuHrk](?=\{))(?:\{\\?(\p{L})\}|(\p{L}))/uy
const marks: Record<string, string> = {
  '"': '\u0308',
  "'": '\u0301',
  '`': '\u0300',
  '^': '\u0302',
  '~': '\u0303',
  '.': '\u0307',
  c: '\u0327',
  v: '\u030C',
  u: '\u0306',
  H: '\u030B',
  r: '\u030A',
  k: '\u0328'
}
/** The text of `\,` and similar commands. Any other escaped character stands for itself. */
const escapes: Record<string, string> = {
  ',': '\u202F',
  ';': ' ',
  '\n': ' ',
  '-': '',
  '/': '',
  '@': '',
  '!': ''
}

export function readCall(value: string): Call {
  const [typed = '', environment, command = ''] = head.exec(value) ?? []
  const call: Call = {type: 'call', name: environment ?? command, options: [], groups: [], value}
  const counted = typed.endsWith('{tabular*}') ? 2 : (groupCounts[environment ?? ''] ?? 0)
  const most = environment ? counted : Number.POSITIVE_INFINITY
  const scan = new Scan(value)
  let index = typed.length

  for (;;) {
    const waits = call.groups.length < most
    const start = waits && matchAt(beforeArgument, value, index) ? beforeArgument.lastIndex : index
    const isGroup = value[start] === '{' && waits
    const end = isGroup ? scan.groupEnd(start) : scan.bracketEnd(start)
    if (end === undefined) break
    call[isGroup ? 'groups' : 'options'].push(value.slice(start + 1, end - 1))
    index = end
  }
  if (environment) call.body = value.slice(index, value.lastIndexOf('\\end'))
  return call
}

/** The top level of some TeX, without its comments and what its conditionals skip. */
export function piecesOf(tex: string): Piece[] {
  const scan = new Scan(tex)
  const pieces: Piece[] = []
  for (let index = 0; index < tex.length; ) {
    const [piece, end] = pieceAt(scan, index)
    const last = pieces.at(-1)
    if (piece?.type === 'text' && last?.type === 'text') {
      last.value += last.value.endsWith(' ') ? piece.value.replace(/^ /, '') : piece.value
    } else if (piece) pieces.push(piece)
    index = end
  }
  const skipped = skippedAmong(
    pieces.map((piece) => (piece.type === 'call' ? commandName(piece.value) : ''))
  )
  return pieces.filter((_, index) => !skipped[index])
}

function pieceAt(scan: Scan, index: number): [Piece | undefined, end: number] {
  const {text} = scan
  const first = text[index]
  if (first === '\\') return escapeAt(scan, index)
  if (matchAt(blankLine, text, index)) return [{type: 'par'}, blankLine.lastIndex]
  if (first === '&') return [{type: 'cell'}, index + 1]
  if (matchAt(comment, text, index)) return [undefined, comment.lastIndex]

  const mathEnd =
    first === '$'
      ? (scan.mathEnd(index) ??
        (matchAt(spacedMath, text, index) ? spacedMath.lastIndex : undefined))
      : undefined
  if (mathEnd !== undefined) {
    const size = text[index + 1] === '$' ? 2 : 1
    return [formula(text.slice(index + size, mathEnd - size), size === 2), mathEnd]
  }
  const groupEnd = first === '{' ? scan.groupEnd(index) : undefined
  if (groupEnd !== undefined) return [readCall(text.slice(index, groupEnd)), groupEnd]

  const typed = matchAt(plain, text, index)?.[0] ?? ''
  const value = typed.replace(/\s+/g, ' ').replace(/~/g, '\u00A0').replace(/``|''/g, '"')
  return [{type: 'text', value: value.replaceAll('`', "'")}, index + typed.length]
}

function escapeAt(scan: Scan, index: number): [Piece, end: number] {
  const {text} = scan
  if (matchAt(rowEnd, text, index)) return [{type: 'row'}, rowEnd.lastIndex]
  if (matchAt(internal, text, index)) return [{type: 'text', value: ''}, internal.lastIndex]
  const math = matchAt(parenthesized, text, index)
  if (math) return [formula(math[1] ?? '', false), parenthesized.lastIndex]
  const display = matchAt(bracketed, text, index)
  if (display) return [formula(display[1] ?? '', true), bracketed.lastIndex]
  const [accented, mark = '', braced, bare] = matchAt(accent, text, index) ?? []
  if (accented) {
    return [{type: 'text', value: `${braced ?? bare}${marks[mark]}`.normalize()}, accent.lastIndex]
  }

  const {node, end = index + 2} = texAt(scan, index, false) ?? {}
  if (node) return [node.type === 'pandocTex' ? readCall(node.value) : node, end]
  const value = matchAt(unpaired, text, index)?.[0]
  if (value)
    return [{...readCall(value), name: commandName(value), body: undefined}, unpaired.lastIndex]
  const next = text.charAt(index + 1)
  if (next === '=' || next === '>') return [{type: 'cell'}, end]
  return [{type: 'text', value: escapes[next] ?? next}, end]
}

/** Each use of some commands in a preamble, at any depth. `names` matches up to the arguments. */
export function callsIn(tex: string, names: RegExp): Call[] {
  if (tex.search(names) < 0) return []
  const scan = new Scan(tex.replace(/(?<!\\)%.*/g, ''))
  return Array.from(scan.text.matchAll(names), ({0: command, index}) => {
    let end = index + command.length
    for (let next: number | undefined = end; next && matchAt(spaces, scan.text, next); ) {
      end = next
      const start = spaces.lastIndex
      next = scan.text[start] === '{' ? scan.groupEnd(start) : scan.bracketEnd(start)
    }
    return readCall(scan.text.slice(index, end))
  })
}

/** The value of a key in `a=1, b={x, y}`. */
export function valueIn(options: string | undefined, key: string): string | undefined {
  const typed = options ?? ''
  const match = new RegExp(`(?:^|,)\\s*${key}\\s*=\\s*`).exec(typed)
  if (!match) return undefined
  const scan = new Scan(typed)
  const start = match.index + match[0].length
  let end = start
  while (end < typed.length && typed[end] !== ',') end = scan.groupEnd(end) ?? end + 1
  const value = typed.slice(start, end).trim()
  const isBraced = value[0] === '{' && scan.groupEnd(start) === start + value.length
  return isBraced ? value.slice(1, -1) : value
}

/** A table whose keys are lists of names. */
export function byName<Value>(table: Record<string, Value>): Map<string, Value> {
  return new Map(
    Object.entries(table).flatMap(([names, value]) => names.split(' ').map((name) => [name, value]))
  )
}

export const isStarred = ({name, value}: Call): boolean => value[name.length + 1] === '*'
