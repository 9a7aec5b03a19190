/** A stretch of a text that is expected to parse on its own as it does in the whole. */
export interface Piece {
  text: string
  /** How many lines and characters come before it. */
  line: number
  offset: number
  /** Whether a blank line comes before it. If not, it starts a list item or a footnote. */
  afterBlank: boolean
}

export interface PieceSize {
  /** Characters from which a piece may end. At eight times as many it ends at the next chance. */
  characters: number
  /** micromark takes quadratic time in the number of quotes and list items. */
  blocks: number
}

const defaultPieceSize: PieceSize = {characters: 8192, blocks: 64}

const lineEnding = /[\r\n]/g
const itemStart = /^(?:(?:[-+*]|\d{1,9}[.)])[ \t]+\S|\[\^[^\]\s]+\]:)/
const fenceStart = /^ {0,3}(?:(`{3,})[^`]*$|(~{3,})|(\$\$\$)(?:\[.*\])?\s*$)/
const rawStart = /^ {0,3}<(?:(!--)|(?:pre|script|style|textarea)(?:[\s>]|$))/i

/**
 * Cut a text before top-level blocks. The cuts depend on the lines near them alone, so an edit
 * leaves most pieces as they were. They are guesses, which `isValidCut` checks against the parser.
 */
export function split(text: string, size: PieceSize = defaultPieceSize): Piece[] {
  const pieces: Piece[] = []
  let start = {line: 0, offset: 0, afterBlank: true}
  let blocks = 0
  let afterBlank = false
  let inItems = false
  let closer: RegExp | undefined
  const hasReturns = text.includes('\r')

  for (let line = 0, offset = 0; offset < text.length; line++) {
    const end = lineEnd(offset)
    const content = text.slice(offset, end)

    if (closer) {
      if (closer.test(content)) closer = undefined
    } else if (end > offset) {
      // Most lines start with a letter, and so open nothing.
      const isProse = startsWithLetter(content)
      if (isProse || startsBlock(content)) {
        const isItem = !isProse && itemStart.test(content)
        if ((afterBlank || (inItems && isItem)) && isFull(offset - start.offset, content)) {
          pieces.push({...start, text: text.slice(start.offset, offset)})
          start = {line, offset, afterBlank}
          blocks = 0
        }
        inItems = isItem
      }
      closer = isProse ? undefined : closerOf(content)
    }

    afterBlank = end === offset || (content < '!' && /^[ \t]*$/.test(content))
    offset = end + (hasReturns && text.startsWith('\r\n', end) ? 2 : 1)
  }

  pieces.push({...start, text: text.slice(start.offset)})
  return pieces

  function lineEnd(offset: number): number {
    lineEnding.lastIndex = offset
    const end = hasReturns ? (lineEnding.exec(text)?.index ?? -1) : text.indexOf('\n', offset)
    return end < 0 ? text.length : end
  }

  function isFull(length: number, next: string): boolean {
    if (++blocks >= size.blocks || length >= size.characters * 8) return true
    return length >= size.characters && next.length % 8 === 0
  }
}

function startsWithLetter(line: string): boolean {
  const lowerCase = line.charCodeAt(0) | 32
  return lowerCase >= 97 && lowerCase <= 122
}

/** A piece must not start with what is special at the start of a file: `---`, or a BOM. */
function startsBlock(line: string): boolean {
  return /^[^\s]/.test(line) && !line.startsWith('---')
}

/** For a line that opens a block which goes on over blank lines: the line that ends it. */
function closerOf(line: string): RegExp | undefined {
  if (/^ {0,3}\$\$\s*$/.test(line)) return /\$\$/
  const fence = fenceStart.exec(line)
  if (fence?.[3]) return /^\s*\$\$\$\s*$/
  if (fence) return new RegExp(`^ {0,3}${fence[1] ?? fence[2]}+[ \\t]*$`)

  const raw = rawStart.exec(line)
  if (!raw) return undefined
  const closer = raw[1] ? /-->/ : /<\/(?:pre|script|style|textarea)>/i
  return closer.test(line) ? undefined : closer
}
