import {formula, keepCase, literal} from '../rich-text.ts'
import {
  accents,
  formats,
  hidden,
  ligatures,
  switches,
  symbols,
  transparent,
  type Wrapper
} from './commands.ts'
import {journalOf} from './journals.ts'

// In turn: math, a command, a ligature, a character.
const tokens =
  /\$\$?((?:\\.|[^$\\])+)\$\$?|\\\(((?:\\[^()]|[^\\])*)\\\)|\\([a-z]+|.)( ?)|---?|``|''|[!?]`|./isuy

/** A group such as `{\"u}` or `{\ss}`, which is one letter to BibTeX and protects nothing. */
const specialLetter = /\\(?:[a-z]{1,2}\b|\W) ?(?:\\?[a-z]|\{\\?[a-z]?\})? ?\}/iy

const nothing: Wrapper = ['', '']

/** Built-in commands. A preamble's own definition of one is low-level TeX, and is ignored. */
export function isKnownCommand(name: string): boolean {
  const tables = [accents, formats, hidden, switches, transparent]
  return tables.some((table) => table.has(name)) || /^(?:url|doi|path)$|TeX$/.test(name)
}

/** LaTeX as text with CSL's tags. An unknown command gives its argument, or else its name. */
export function decodeLatex(
  typed: string,
  onUnknown: (command: string) => void = () => {}
): string {
  const source = typed
    .replace(/\s+/g, ' ')
    // Publishers' exports leave HTML in the names of journals.
    .replace(/\\?&amp;/g, '\\&')
    .replace(/^\{ /, '{')
    .replace(/(?<!\\) \}$/, '}')
  return decode(source, false, onUnknown).trim().normalize()
}

function decode(source: string, inMath: boolean, onUnknown: (command: string) => void): string {
  if (!/[\\{}$~`'^_]|--/.test(source)) return literal(source)
  /** What ends each open group. */
  const closers = ['']
  let output = ''
  let marks = ''
  let waiting: Wrapper | undefined
  let at = 0

  while (at < source.length) {
    tokens.lastIndex = at
    const [token = '', dollars, brackets, command, gap = ''] = tokens.exec(source) ?? []
    const math = dollars ?? brackets
    at += token.length

    if (math !== undefined) writeMath(math)
    else if (command) runCommand(command, gap)
    else if (token === '{') openGroup()
    else if (token === '}') closeGroup()
    else if (inMath && formats.has(token)) waiting = formats.get(token)
    else write(ligatures.get(token) ?? token)
  }
  return output + closers.reverse().join('')

  function runCommand(name: string, gap: string): void {
    const isWord = /^[a-z]/i.test(name)
    const accent = accents.get(name)
    const symbol = symbolOf(name)
    const change = switches.get(name)

    if (accent) marks = accent + marks
    else if (change) {
      output += change[0]
      closers.push(change[1] + closers.pop())
    } else if (symbol !== undefined || !isWord) {
      if (symbol !== '') write(symbol ?? name)
      if (!isWord || inMath) output += gap
    } else if (hidden.has(name)) {
      takeArgument()
      if (source[at] === '{' && transparent.has(name)) waiting = nothing
    } else if (/^(?:url|path|nolinkurl|doi)$/.test(name))
      writeKept(takeArgument().replace(/\\(?=\W|_)/g, ''))
    else if (name === 'ensuremath') writeMath(takeArgument())
    else if (formats.has(name) || transparent.has(name)) {
      waiting = formats.get(name) ?? waiting ?? nothing
    } else if (/TeX$|^METAFONT$|^METAPOST$/.test(name)) writeKept(name)
    else runUnknown(name, gap)
  }

  function runUnknown(name: string, gap: string): void {
    const journal = journalOf(name)
    if (!journal) onUnknown(`\\${name}`)
    if (!journal && source[at] === '{' && source[at + 1] !== '}') waiting ??= nothing
    else writeKept((journal ?? name) + gap)
  }

  function takeArgument(): string {
    const [value, end] = argumentAt(source, at)
    at = end
    return value
  }

  function openGroup(): void {
    specialLetter.lastIndex = at
    const protects = isOutermost() && !marks && source[at] !== '}' && !specialLetter.test(source)
    const [before, after] = waiting ?? nothing
    waiting = undefined
    output += protects ? before + keepCase[0] : before
    closers.push(protects ? keepCase[1] + after : after)
  }

  function closeGroup(): void {
    // `\~{}` is the accent alone.
    if (marks) output += [...accents].find(([, mark]) => mark === marks)?.[0] ?? ''
    marks = ''
    if (closers.length > 1) output += closers.pop()
  }

  function writeMath(tex: string): void {
    const content = isTextual(tex) ? decode(tex, true, onUnknown) : formula(tex.trim())
    output += isOutermost() ? keepCase.join(content) : content
  }

  function writeKept(text: string): void {
    if (isOutermost()) output += keepCase[0]
    write(text)
    if (isOutermost()) output += keepCase[1]
  }

  /** Only the outermost level needs a mark to keep its case; inner text is inside one. */
  function isOutermost(): boolean {
    return closers.length === 1 && !inMath
  }

  function write(text: string): void {
    const [before, after] = waiting ?? nothing
    const letters = marks ? text.replace('ı', 'i').replace('ȷ', 'j') + marks : text
    output += before + literal(letters) + after
    waiting = undefined
    marks = ''
  }
}

/** The text of a command such as `\ss` or `\textmu`, by its name. */
export function symbolOf(name: string): string | undefined {
  return symbols.get(name) ?? symbols.get(name.replace(/^(?:text|up)/, ''))
}

/** Whether math is only a way to type a symbol or an index, as in `$\alpha$` and `CO$_2$`. */
function isTextual(tex: string): boolean {
  const rest = tex.replace(/\\([a-z]+|.)/gi, (_, name: string) =>
    symbolOf(name) === undefined && !/^[%&#_{}$]$/.test(name) ? 'x' : ''
  )
  return !/[a-z]/i.test(rest)
}

/** A group without its braces, or else one command or character. */
function argumentAt(text: string, start: number): [value: string, end: number] {
  const token = /\s*(\\[a-z]+|\\?.)/isy
  token.lastIndex = start
  const first = token.exec(text)?.[1]
  if (first !== '{') return [first ?? '', first ? token.lastIndex : text.length]

  let depth = 1
  for (let index = token.lastIndex; index < text.length; index++) {
    if (text[index] === '\\') index++
    else if (text[index] === '{') depth++
    else if (text[index] === '}' && --depth === 0) {
      return [text.slice(token.lastIndex, index), index + 1]
    }
  }
  return [text.slice(token.lastIndex), text.length]
}
