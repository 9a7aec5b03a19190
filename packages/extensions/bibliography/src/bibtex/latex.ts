import {literal} from '../rich-text.ts'
import {accents, formats, ligatures, switches, symbols, type Wrapper} from './commands.ts'

// In turn: a command whose argument is not LaTeX, any other command, a ligature, a character.
const tokens =
  /\\(url|path|href|noopsort|vphantom) ?\{(\\?[{}](?=\})|[^{}]*)\}|\\([a-z]+|.)( ?)|---?|``|''|[!?]`|./gisu

const keepCase: Wrapper = ['<span class="nocase">', '</span>']
const nothing: Wrapper = ['', '']

/** LaTeX as text with CSL's tags. An unknown command gives its argument, or else its name. */
export function decodeLatex(typed: string): string {
  const source = typed.replace(/\s+/g, ' ')
  const hasMath = (source.match(/(?<!\\)\$/g)?.length ?? 0) % 2 === 0
  /** What ends each open group. */
  const closers = ['']
  let output = ''
  let marks = ''
  let waiting: Wrapper | undefined
  let inMath = false

  for (const match of source.matchAll(tokens)) {
    const [token, verbatim, argument = '', command, gap = ''] = match
    const next = source[match.index + token.length]

    if (verbatim) {
      if (verbatim === 'url' || verbatim === 'path') write(argument)
      if (verbatim === 'href') waiting = nothing
    } else if (command) runCommand(command, gap, next)
    else if (token === '{') openGroup(next)
    else if (token === '}') closeGroup()
    else if (token === '$' && hasMath) inMath = !inMath
    else if (inMath && formats.has(token)) waiting = formats.get(token)
    else write(ligatures.get(token) ?? token)
  }
  return (output + closers.reverse().join('')).trim().normalize()

  function runCommand(name: string, gap: string, next: string | undefined): void {
    const isWord = /^[a-z]/i.test(name)
    const accent = accents.get(name)
    const symbol = symbols.get(name) ?? symbols.get(name.replace(/^(?:text|up)/, ''))
    const change = switches.get(name)

    if (accent) marks = accent + marks
    else if (change) {
      output += change[0]
      closers.push(change[1] + closers.pop())
    } else if (name === '(' || name === ')') {
      inMath = name === '('
      output += gap
    } else if (symbol !== undefined || !isWord) {
      write(symbol ?? name)
      if (!isWord || inMath) output += gap
    } else if (formats.has(name) || (next === '{' && !/TeX$|^METAFONT$/.test(name))) {
      waiting = formats.get(name) ?? waiting ?? nothing
    } else write(name + gap)
  }

  function openGroup(next: string | undefined): void {
    const protects = closers.length === 1 && !marks && next !== '\\' && next !== '}'
    const [before, after] = waiting ?? (protects ? keepCase : nothing)
    waiting = undefined
    output += before
    closers.push(after)
  }

  function closeGroup(): void {
    // `\~{}` is the accent alone.
    if (marks) output += [...accents].find(([, mark]) => mark === marks)?.[0] ?? ''
    marks = ''
    if (closers.length > 1) output += closers.pop()
  }

  function write(text: string): void {
    const [before, after] = waiting ?? nothing
    const letters = marks ? text.replace('ı', 'i').replace('ȷ', 'j') + marks : text
    output += before + literal(letters) + after
    waiting = undefined
    marks = ''
  }
}
