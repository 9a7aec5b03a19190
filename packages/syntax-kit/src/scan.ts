/** What the sticky `pattern` matches at `index`. */
export function matchAt(pattern: RegExp, text: string, index: number): RegExpExecArray | null {
  pattern.lastIndex = index
  return pattern.exec(text)
}

/** Content is tokenized once for each construct around it, so deeper pairs are text. */
const deepest = 24

const inlineMath = /\$(?![\s$])(?:\\text\{[^{}]*\}|\\[\s\S]|[^\\$])/y
const amount = /\.?\d/y
const opener = /[\w\\]|\.\d/y
const mathPart = /\\text\{[^{}]*\}|\\[\s\S]|\$/g

/** The rest of a paragraph. Its pairs are found in one pass, so an opener costs no search. */
export class Scan {
  readonly text: string
  #brackets: Map<number, number> | undefined
  #groups: Map<number, number> | undefined
  #lastCommentCloser: number | undefined

  constructor(text: string) {
    this.text = text
  }

  /** The index after the `]` that closes the `[` at `index`. Code and math hide brackets. */
  bracketEnd(index: number): number | undefined {
    this.#brackets ??= this.#pairBrackets()
    return this.#brackets.get(index)
  }

  /** The index after what closes the `{`, `(` or `\begin{name}` at `index`. */
  groupEnd(index: number): number | undefined {
    this.#groups ??= this.#pairGroups()
    return this.#groups.get(index)
  }

  /** The index after the HTML comment that starts at `index`. */
  commentEnd(index: number): number | undefined {
    const {text} = this
    if (!text.startsWith('<!--', index)) return undefined
    this.#lastCommentCloser ??= text.lastIndexOf('-->')
    return this.#lastCommentCloser < index + 2 ? undefined : text.indexOf('-->', index + 2) + 3
  }

  /**
   * The index after the formula that starts at `index`. Pandoc allows no space inside single dollars,
   * and no digit after them. With `isLoose` it is enough that they are not the signs of prices.
   */
  mathEnd(index: number, isLoose = false): number | undefined {
    const {text} = this
    if (text[index + 1] === '$') {
      const closer = text.indexOf('$$', index + 3)
      return closer < 0 || text[index + 2] === '$' ? undefined : closer + 2
    }
    if (!isLoose && !matchAt(inlineMath, text, index)) return undefined

    let [afterEscape, match] = [0, matchAt(mathPart, text, index + 1)]
    for (; match && match[0] !== '$'; match = mathPart.exec(text)) afterEscape = mathPart.lastIndex
    if (!match) return undefined
    const afterSpace = match.index !== afterEscape && /[ \t\n]/.test(text.charAt(match.index - 1))
    const next = text.charAt(match.index + 1)
    const isText = isLoose
      ? matchAt(amount, text, index + 1) &&
        matchAt(afterSpace ? opener : amount, text, match.index + 1)
      : afterSpace || /\d/.test(next)
    return isText ? undefined : match.index + 1
  }

  #pairBrackets(): Map<number, number> {
    const {text} = this
    const ends = new Map<number, number>()
    const open: {start: number; height: number}[] = []
    const unclosedCode = new Set<string>()
    const marks = /\\[\s\S]|`+|[$[\]]/g

    for (let match = marks.exec(text); match; match = marks.exec(text)) {
      const {0: mark, index} = match
      if (mark === '[') open.push({start: index, height: 0})
      else if (mark === '$') marks.lastIndex = this.mathEnd(index) ?? index + 1
      else if (mark === ']') {
        const [pair, outer] = [open.pop(), open.at(-1)]
        if (pair && pair.height < deepest) ends.set(pair.start, index + 1)
        if (pair && outer) outer.height = Math.max(outer.height, pair.height + 1)
      } else if (mark[0] === '`' && !unclosedCode.has(mark)) {
        const closer = new RegExp(`(?<!\`)${mark}(?!\`)`, 'g')
        if (matchAt(closer, text, marks.lastIndex)) marks.lastIndex = closer.lastIndex
        else unclosedCode.add(mark)
      }
    }
    return ends
  }

  #pairGroups(): Map<number, number> {
    const ends = new Map<number, number>()
    const open = new Map<string, number[]>()

    for (const match of this.text.matchAll(/\\(begin|end) ?\{([\w*]+)\}|\\[\s\S]|[{}()]/g)) {
      const {0: mark, 1: side, 2: environment, index} = match
      if (mark[0] === '\\' && !side) continue
      const kind = environment ?? ('{}'.includes(mark) ? '{' : '(')
      const starts = open.get(kind) ?? []
      open.set(kind, starts)
      if (side === 'begin' || mark === kind) starts.push(index)
      else if (starts.length > 0) ends.set(starts.pop() ?? 0, index + mark.length)
    }
    return ends
  }
}
