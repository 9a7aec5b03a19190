// Finds cells in text, since results are matched and code is run before a document is parsed.

/** A line, or a fenced block with its fences. Offsets are into the text. */
export interface Block {
  start: number
  end: number
  /** Counted from 1. */
  line: number
  text: string
  /** For a fenced block: what follows the opening fence, and the lines inside. */
  fenced?: {info: string; value: string; fence: string; isClosed: boolean}
}

const opener = /^([\t >]*(?:(?:[-*+]|\d+[.)]) +)?)(`{3,}(?!`)(?= *\{.*\}\s*$|[^`]*$)|~{3,})(.*)$/
const header = /^\{([a-zA-Z][\w+-]*)(?:[ ,](.*))?\}$/

/** `` `r x` `` as in knitr, or `` `{python} x` `` as in Quarto. */
export const inlineCode = /(?<!`)`(?:r[ #]|\{([a-z]\w*)\}\s)\s*([^`\s][^`]*)`(?!`)/g

/** The language of a cell and the rest of its braces. Nothing for an ordinary block of code. */
export function readHeader(info: string): {language: string; rest: string} | undefined {
  const [, language, rest = ''] = header.exec(info.trim()) ?? []
  return language ? {language: language.toLowerCase(), rest} : undefined
}

export function mayHoldCode(text: string): boolean {
  return /``` *\{[a-zA-Z]|`(?:r |\{[a-z]\w*\} )|\{\{< +include /.test(text)
}

export function blocksOf(text: string): Block[] {
  const lines = Array.from(text.matchAll(/^.*$/gm), ({0: line, index}) => ({line, index})).filter(
    // The pattern also matches between the two characters of a Windows line end.
    ({index}) => text[index - 1] !== '\r' || text[index] !== '\n'
  )
  const blocks: Block[] = []
  for (let at = 0; at < lines.length; at++) {
    const first = at
    const [, indent = '', fence, info = ''] = opener.exec(lines[at]?.line ?? '') ?? []
    const closer = fence && new RegExp(`^[\\t >]*${fence}${fence[0]}*\\s*$`)
    if (closer)
      do at++
      while (at < lines.length && !closer.test(lines[at]?.line ?? ''))

    const own = lines.slice(first, at + 1)
    const [start, last] = [own[0]?.index ?? 0, own.at(-1)]
    const end = last ? last.index + last.line.length : start
    const block: Block = {start, end, line: first + 1, text: text.slice(start, end)}
    if (fence) {
      const margin = new RegExp(`^[\\t >]{0,${indent.length}}`)
      const inside = lines.slice(first + 1, at).map(({line}) => line.replace(margin, ''))
      const isClosed = at < lines.length
      block.fenced = {info: info.trim(), value: inside.join('\n'), fence, isClosed}
    }
    blocks.push(block)
  }
  return blocks
}

/** A fenced block that no line of `value` can close. */
export function fenced(info: string, value: string): string {
  const longest = (value.match(/`{3,}/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2)
  const fence = '`'.repeat(longest + 1)
  return `${fence}${info}\n${value}\n${fence}`
}
