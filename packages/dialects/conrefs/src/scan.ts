import {CodeMap, escapeRegExp, type Line, linesOf} from '@snekdown/dialect-shared'
import {type Attribute, idOf, isReference, parseAttributes} from './attributes.ts'
import type {ConrefsOptions} from './options.ts'

export interface Range {
  start: number
  end: number
}

interface Found extends Range {
  /** A mark in code may be only an example, so it is never an error. */
  inCode: boolean
}

export interface Reference extends Found {
  kind: 'reference'
  id: string
}

/** `[text]{: attributes}`, or an attribute line with its ending. */
export interface Attributed extends Found {
  kind: 'inline' | 'block'
  attributes: Attribute[]
  /** The text in the brackets, or the lines above. */
  content: Range
  /** Where `{:` starts and `}` ends. */
  braces: Range
}

export type Mark = Reference | Attributed

const token = /\\.|[[\]]|\{:([^{}]+)\}/g

/** The references and attributes of a text, in order. In code, attributes count only with an id. */
export function scan(text: string, options: ConrefsOptions, isMarkdown: boolean): Mark[] {
  if (!text.includes('{:')) return []
  // markdown_conrefs takes a regular expression, so its users write `\*` for `*`.
  const prefix = escapeRegExp(options.blockPrefixChar?.trim().replace(/\\(\W)/g, '$1') ?? '')
  const lead = `^[ \\t]*${prefix && `(?:${prefix}[ \\t]*)`}`
  const optionalLead = prefix ? `${lead}?` : lead
  const blank = new RegExp(`${optionalLead}$`)
  const attributeLine = new RegExp(
    `(${options.blockPrefixCharOptional ? optionalLead : lead})\\{:([^{}]+)\\}[ \\t]*$`
  )
  // In a comment, the prefix holds the Markdown as a quote marker would.
  const code = new CodeMap(
    prefix
      ? text.replace(new RegExp(`^[ \\t]*${prefix}`, 'gm'), ({length}) => '>'.repeat(length))
      : text
  )
  const isCode = (offset: number): boolean => {
    const kind = code.at(offset)?.kind
    return kind !== undefined && (isMarkdown || kind !== 'indented')
  }

  const marks: Mark[] = []
  let brackets: number[] = []
  let block: Range | undefined
  let blockIsNamed = false
  /** Where the lines start that an attribute line within a fence would name. */
  let startInFence = 0

  for (const line of linesOf(text)) {
    const around = code.at(line.start)
    const inFence = around?.kind === 'fenced'
    const isBlank = blank.test(line.value)
    if (isBlank || around?.start === line.start) {
      startInFence = line.next
      brackets = []
    }
    if (isBlank && !inFence) {
      block = undefined
      continue
    }

    const [, before = '', inside] = attributeLine.exec(line.value) ?? []
    if (block && inside !== undefined && !isReference(inside)) {
      const start = line.start + before.length
      add({
        kind: 'block',
        start: line.start,
        end: line.next,
        inCode: isCode(line.start),
        attributes: parseAttributes(inside),
        content: inFence ? {start: startInFence, end: line.start} : block,
        braces: {start, end: start + inside.length + 3}
      })
      startInFence = line.next
      blockIsNamed = !inFence
      brackets = []
    } else {
      block = {start: block && !blockIsNamed ? block.start : line.start, end: line.next}
      blockIsNamed = false
      scanLine(line)
    }
  }
  return marks.sort((a, b) => a.start - b.start)

  function add(mark: Attributed): void {
    if (!mark.inCode || idOf(mark.attributes) !== undefined) marks.push(mark)
  }

  /** Where the text starts that a `]` ends. Brackets in code pair only within that code. */
  function takeBracket(offset: number): number | undefined {
    const codeAt = (at: number) => (isCode(at) ? code.at(at) : undefined)
    const own = codeAt(offset)
    for (let last = brackets.at(-1); last !== undefined; last = brackets.at(-1)) {
      const around = codeAt(last - 1)
      if (around === own) return brackets.pop()
      if (!around) break
      brackets.pop()
    }
    return undefined
  }

  function scanLine(line: Line): void {
    let closed: Range | undefined
    for (const {0: typed, 1: inside, index} of line.value.matchAll(token)) {
      const start = line.start + index
      const end = start + typed.length
      const inCode = isCode(start)
      if (typed === '[') brackets.push(end)
      else if (typed === ']') {
        const opened = takeBracket(start)
        closed = opened === undefined ? undefined : {start: opened, end: start}
      } else if (inside !== undefined && isReference(inside)) {
        marks.push({kind: 'reference', start, end, inCode, id: inside.normalize()})
      } else if (inside !== undefined && closed?.end === start - 1) {
        const attributes = parseAttributes(inside)
        const braces = {start, end}
        add({
          kind: 'inline',
          inCode,
          start: closed.start - 1,
          end,
          attributes,
          content: closed,
          braces
        })
      }
    }
  }
}
