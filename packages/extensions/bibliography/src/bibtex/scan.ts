/** An entry as typed, with its macros expanded. Type and field names are in lower case. */
export interface BibtexRecord {
  type: string
  key: string
  fields: Map<string, string>
  offset: number
}

export interface ScanHandlers {
  record(record: BibtexRecord): void
  preamble(latex: string): void
  fault(reason: string, offset: number): void
  /** Called with the length of each macro's text before that is used. */
  expand(length: number, offset: number): void
}

class BrokenEntry extends Error {}

export const months = 'jan feb mar apr may jun jul aug sep oct nov dec'.split(' ')

const space = /\s+|%.*/y
const name = /[^\s"#%(),={}]+/y

/**
 * Read a BibTeX or BibLaTeX file. No entry reaches past a line that starts another, so a missing
 * brace costs one entry and no more.
 */
export function scanBibtex(
  file: string,
  macros: Map<string, string>,
  handlers: ScanHandlers
): void {
  let text = ''
  let base = 0
  let at = 0

  for (text of file.split(/^(?=[ \t]*@[ \t]*[a-z]+[ \t]*[{(])/im)) {
    scanPiece()
    base += text.length
  }

  /** Whatever stands between entries is a comment. */
  function scanPiece(): void {
    const opener = /%.*|@[ \t]*([a-z]+)\s*([{(])|^@[a-z]+[ \t]+[^\s,]+,/gim
    for (let match = opener.exec(text); match; match = opener.exec(text)) {
      const [typed, type, bracket] = match
      if (typed.startsWith('%')) continue
      const command = {type: type?.toLowerCase() ?? '', key: '', offset: base + match.index}
      at = opener.lastIndex
      try {
        if (!type) throw new BrokenEntry('expected `{` after its type')
        readCommand(command, bracket === '{' ? '}' : ')')
      } catch (error) {
        if (!(error instanceof BrokenEntry)) throw error
        if (command.type === 'comment') return
        const what = command.key ? `The entry \`${command.key}\`` : 'This entry'
        handlers.fault(`${what} is left out: ${error.message}`, command.offset)
        return
      }
      opener.lastIndex = at
    }
  }

  function readCommand(command: Omit<BibtexRecord, 'fields'>, closer: string): void {
    if (command.type === 'comment') readUntil(closer, 'its text')
    else if (command.type === 'preamble') handlers.preamble(readUntil(closer, 'its text'))
    else if (command.type === 'string') {
      for (const [macro, value] of readFields(closer)) macros.set(macro, value)
    } else {
      skipSpace()
      const key = take(closer === '}' ? /[^\s,={}]+/y : /[^\s,={})]+/y)
      if (!key || isNext('=')) throw new BrokenEntry('it has no key. Write `@book{key, …}`')
      command.key = key
      if (!isNext(',') && !isNext(closer)) throw new BrokenEntry('expected `,` after its key')
      handlers.record({...command, fields: readFields(closer)})
    }
  }

  function readFields(closer: string): Map<string, string> {
    const fields = new Map<string, string>()
    for (;;) {
      while (isNext(',')) at++
      if (isNext(closer)) break
      const field = take(name)?.toLowerCase()
      if (!field) throw new BrokenEntry(`expected a field or the closing \`${closer}\``)
      if (!isNext('=')) throw new BrokenEntry(`expected \`=\` after \`${field}\``)
      const value = readValue(field)
      if (!fields.has(field)) fields.set(field, value)
      if (!isNext(',') && !isNext(closer)) {
        throw new BrokenEntry(
          `expected \`,\` or \`${closer}\` after \`${field}\`. Check its braces`
        )
      }
    }
    at++
    return fields
  }

  /** From the `=` on: pieces joined by `#`. */
  function readValue(field: string): string {
    let value = ''
    do {
      at++
      if (isNext('{') || isNext('"'))
        value += readUntil(text[at++] === '{' ? '}' : '"', `\`${field}\``)
      else value += readMacro(field)
    } while (isNext('#'))
    return value
  }

  function readMacro(field: string): string {
    const offset = base + at
    const word = take(name)
    // Some publishers export `number = ,`.
    if (!word && isNext(',')) return ''
    if (!word) throw new BrokenEntry(`\`${field}\` has no value`)
    if (/^[“”„‘’]/.test(word)) throw new BrokenEntry(`\`${field}\` needs braces or straight quotes`)
    const value = macros.get(word.toLowerCase())
    if (value !== undefined) handlers.expand(value.length, offset)
    else if (field !== 'month' && !months.includes(word) && !/^\d/.test(word)) {
      handlers.fault(
        `No \`@string\` defines \`${word}\`. If it is text, write \`{${word}}\``,
        offset
      )
    }
    return value ?? word
  }

  function readUntil(closer: string, what: string): string {
    const start = at
    for (let depth = 0; at < text.length && depth >= 0; at++) {
      const character = text[at]
      if (character === closer && depth === 0) return text.slice(start, at++)
      if (character === '{') depth++
      else if (character === '}') depth--
      // `M\"uller` in quotes is wrong for BibTeX, and common. A backslash may also end a path.
      else if (character === '\\' && /^(?:"\{?[a-z]|\\)/i.test(text.slice(at + 1, at + 4))) at++
    }
    throw new BrokenEntry(`${what} lacks its closing \`${closer}\``)
  }

  function take(pattern: RegExp): string | undefined {
    pattern.lastIndex = at
    const found = pattern.exec(text)?.[0]
    at += found?.length ?? 0
    return found
  }

  function skipSpace(): void {
    while (take(space));
  }

  function isNext(character: string): boolean {
    skipSpace()
    return text[at] === character
  }
}
