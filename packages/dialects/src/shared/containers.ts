/** A block quote, or a list item with the indent of its content. */
export type Container = 'quote' | number

// Deeper markers count as text here; the parser refuses such a document anyway.
const deepest = 256
const listMarker = /(?:[-+*]|(\d{1,9})[.)])(?= |$)/y
const rule = /(?:(?:- *){3,}|(?:\* *){3,}|(?:_ *){3,})$/y

/** Reads the quote and list markers at the start of one line. */
export class LineCursor {
  readonly #line: string
  #column = 0
  #content = -1

  constructor(line: string) {
    this.#line = line.includes('\t') ? withoutTabs(line) : line
  }

  /** The spaces between the markers that were read and what follows. */
  get indent(): number {
    if (this.#content < this.#column) {
      this.#content = this.#column
      while (this.#line[this.#content] === ' ') this.#content++
    }
    return this.#content - this.#column
  }

  /** What follows the markers and the indent. */
  get rest(): string {
    return this.#line.slice(this.#column + this.indent)
  }

  get isRule(): boolean {
    return this.#line.length < 1000 && this.#match(rule) !== null
  }

  /** Read the markers of containers that are open. Returns how many go on. */
  continues(open: readonly Container[]): number {
    const stopped = open.findIndex((container) => {
      if (container === 'quote') return !this.#quote()
      if (this.rest === '') return false
      if (this.indent < container) return true
      this.#column += container
      return false
    })
    return stopped < 0 ? open.length : stopped
  }

  /** Read the markers of containers that start here. */
  opens(depth: number, inParagraph: boolean): Container[] {
    const opened: Container[] = []
    while (depth + opened.length < deepest) {
      const container = this.#quote() ? 'quote' : this.#item(inParagraph && opened.length === 0)
      if (container === undefined) break
      opened.push(container)
    }
    return opened
  }

  #quote(): boolean {
    if (this.indent > 3 || !this.rest.startsWith('>')) return false
    this.#column += this.indent + 1
    if (this.indent > 0) this.#column++
    return true
  }

  #item(inParagraph: boolean): number | undefined {
    const match = this.indent > 3 ? null : this.#match(listMarker)
    if (!match || this.isRule) return undefined
    const [marker, number = '1'] = match
    if (inParagraph && (Number(number) !== 1 || this.rest.trimEnd() === marker)) return undefined

    const start = this.#column
    this.#column += this.indent + marker.length
    this.#column += this.rest === '' || this.indent > 4 ? 1 : this.indent
    return this.#column - start
  }

  #match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.#column + this.indent
    return pattern.exec(this.#line)
  }
}

function withoutTabs(line: string): string {
  let added = 0
  return line.replace(/\t/g, (_tab, offset: number) => {
    const width = 4 - ((offset + added) % 4)
    added += width - 1
    return ' '.repeat(width)
  })
}
