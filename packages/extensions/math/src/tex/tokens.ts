/** A command, a character, a run of white space, or `#1`. */
export interface Token {
  text: string
  /** Its offset in the source. For a token of a macro's body, that of the call. */
  at: number
  /** It has LaTeX's own meaning, whatever the document defines. */
  final?: boolean
  /** The argument of a `\label` or a `\tag`. */
  argument?: Token[]
}

export type Tokens = readonly Token[]

const pattern =
  /(\\verb\*?([^a-zA-Z*]).*?\2)|(\\[a-zA-Z@]+)\s*|(\\(?:\s+|$))|(%.*\s*)|(\s+)|\\\S|#{1,8}[1-9]|\S\p{M}*/gu

export function tokenize(source: string): Token[] {
  const tokens: Token[] = []
  pattern.lastIndex = 0
  for (let match = pattern.exec(source); match; match = pattern.exec(source)) {
    if (match[5] !== undefined) continue
    const text = match[3] ?? (match[4] ? '\\ ' : match[6] ? ' ' : match[0])
    tokens.push({text, at: match.index})
  }
  return tokens
}

/** Only the commands and the braces, of a source that has no comment and no `\verb`. */
export function skeletonOf(source: string): Token[] {
  return Array.from(source.matchAll(/\\(?:[a-zA-Z@]+|\S)|[{}]/g), ({0: text, index: at}) => ({
    text,
    at
  }))
}

/** Tokens as TeX. `starts` is given the offset of each in the result. */
export function print(tokens: Tokens, starts?: number[]): string {
  let result = ''
  let last = ''
  for (const {text} of tokens) {
    // TeX drops a space after a command's name, so a real one needs braces before it.
    if (isWord(last)) result += text === ' ' ? '{}' : startsWord(text) ? ' ' : ''
    starts?.push(result.length)
    result += text
    last = text
  }
  return result
}

function startsWord(text: string): boolean {
  return text < '\x80' ? /^[a-zA-Z@]/.test(text) : /^\p{L}/u.test(text)
}

/** Tokens as a name or a number. */
export function textOf(tokens: Tokens): string {
  return tokens
    .map(({text}) => text)
    .join('')
    .trim()
}

export function isWord(text: string): boolean {
  return text.length > 1 && text[0] === '\\' && /^\\[a-zA-Z@]+$/.test(text)
}

export function trim(tokens: Tokens): Token[] {
  const start = tokens.findIndex(({text}) => text !== ' ')
  return start === -1 ? [] : tokens.slice(start, tokens.findLastIndex(({text}) => text !== ' ') + 1)
}

/** Stands for the offset of the call that a token comes from, until the expander fills that in. */
export const atCall = -1

/** Text of ours as tokens, which a document's macros leave alone. */
export function fixed(source: string): Token[] {
  return tokenize(source).map(({text}) => ({text, at: atCall, final: true}))
}

/** As `fixed`, for a template whose values are an author's tokens or more text of ours. */
export function tex(
  parts: TemplateStringsArray,
  ...values: (Tokens | string | undefined)[]
): Token[] {
  return parts.raw.flatMap((part, index) => {
    const value = values[index] ?? []
    return fixed(part).concat(typeof value === 'string' ? fixed(value) : value)
  })
}

/** How a token changes the depth of braces and environments. */
export function depthChange(text: string): number {
  if (text.length === 1) return text === '{' ? 1 : text === '}' ? -1 : 0
  return text.startsWith('\\begin{') ? 1 : text.startsWith('\\end{') ? -1 : 0
}

/** Split at a token, where it stands outside all braces and environments. */
export function split(tokens: Tokens, separator: string): Token[][] {
  let part: Token[] = []
  const parts = [part]
  let depth = 0
  for (const token of tokens) {
    depth += depthChange(token.text)
    if (depth === 0 && token.text === separator) {
      part = []
      parts.push(part)
    } else part.push(token)
  }
  return parts
}

export function join(parts: readonly Tokens[], separator: string): Token[] {
  const between = fixed(separator)
  return parts.flatMap((part, index) => (index === 0 ? part : between.concat(part)))
}
