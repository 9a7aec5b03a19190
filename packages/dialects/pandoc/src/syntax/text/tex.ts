import type {SnekInlineMath} from '@snekdown/math'
import type {Scan} from '@snekdown/syntax-kit'
import {matchAt, textConstruct} from '@snekdown/syntax-kit'
import type {PandocTex} from '../../nodes.ts'
import {groupCountOf, register, registerValue, ruleSize} from './arguments.ts'
import {formula} from './math.ts'

const command = /\\([a-zA-Z]+)\*?/y
const mathEnvironment =
  /\\begin ?\{(?:equation|align|alignat|flalign|gather|multline|eqnarray|displaymath)\*?\}/y
/** What stands between a defining command and its braces: `\def\pair#1#2{…}`. */
const definedName = /\s*\\(?:[a-zA-Z@]+|.)(?:#\d)*/y
const secondName = /\s*=?\s*\\[a-zA-Z@]+/y
const dimension = / *=? *-?[\d.]+ ?(?:pt|pc|in|cm|mm|em|ex|bp|sp)\b/y
const withoutArguments = /^(?:iffalse|iftrue|else|fi)$/
const delimited = /([^\w\s{[])(?:(?!\1).){1,500}\1/y
const spaces = /[ \t]*/y
const gap = /\s*/y
const gapInParagraph = /[ \t]*(?:(?:%.*)?\r?\n[ \t]*)?/y
const characterCode = / ?(?:`\\?.|"[\dA-F]+ ?|\d+ ?)/uy
const appendices = /\\(?:begin|end)\{appendices\}/y
const codeOptions = /(?:\[[^\]\n]{0,200}\])?/y
const codeLanguage = /\{[\w+#-]{1,30}\}/y
const bracketedMath = /\\\(((?:[^\\$`]|\\[^()]){1,500})\\\)|\\\[((?:[^\\$`]|\\[^[\]]){1,2000})\\\]/y
/** Pandoc takes `\(` for a bracket, and so loses such a formula. R Markdown and MathJax read it. */
const mathSign =
  /[_^]\{|\\(?:[dt]?frac|sum|prod|int|sqrt|bar|hat|vec|mid|times|cdot|leq?|geq?|neq?|approx|sim|in|infty|math[a-z]+|alpha|beta|gamma|[dD]elta|epsilon|theta|lambda|mu|pi|rho|sigma|tau|phi|chi|omega)(?![a-z])/

export const definingCommand =
  /^(?:(?:re)?new(?:command|environment)|providecommand|DeclareMathOperator|DeclarePairedDelimiter|[gex]?def|let)$/

/** `\command[a]{b}`, `\begin{name}…\end{name}`, and `\ `, which is a space that does not break. */
export const tex = textConstruct('pandocTex', (scan, index) => {
  const {text} = scan
  if (index === text.length - 1) return {node: {type: 'break'}, end: index + 1}
  if (text[index + 1] === ' ') return {node: {type: 'text', value: '\u00A0'}, end: index + 2}
  // Its two ends are often in different files.
  const unpaired = matchAt(appendices, text, index)?.[0]
  if (unpaired && scan.groupEnd(index) === undefined)
    return {node: {type: 'pandocTex', value: unpaired}, end: index + unpaired.length}
  const [typed, inline, display] = matchAt(bracketedMath, text, index) ?? []
  if (typed && mathSign.test(typed))
    return {node: formula(inline ?? display ?? '', inline === undefined), end: index + typed.length}
  return texAt(scan, index)
})

/** The command or environment that starts at `index`. In Markdown it takes all groups that follow. */
export function texAt(
  scan: Scan,
  index: number,
  inMarkdown = true
): {node: PandocTex | SnekInlineMath; end: number} | undefined {
  const {text} = scan
  const [typed, name = ''] = matchAt(command, text, index) ?? []
  if (typed === undefined || name === 'end') return undefined

  const end =
    name === 'begin'
      ? scan.groupEnd(index)
      : commandEnd(scan, index + typed.length, name, inMarkdown)
  if (end === undefined) return undefined
  const value = text.slice(index, end)
  const isMath = matchAt(mathEnvironment, text, index)
  return {node: isMath ? formula(value, true) : {type: 'pandocTex', value}, end}
}

function commandEnd(scan: Scan, afterName: number, name: string, inMarkdown: boolean): number {
  const {text} = scan
  const skip = (pattern: RegExp, from: number): number =>
    from + (matchAt(pattern, text, from)?.[0].length ?? 0)
  if (withoutArguments.test(name)) return skip(spaces, afterName)
  if (/^(?:verb|lstinline|mint(?:inline)?)$/.test(name)) {
    const start = skip(codeLanguage, skip(codeOptions, afterName))
    const verbatimEnd = skip(delimited, start)
    if (verbatimEnd > start) return verbatimEnd
  }
  // `\item [a]` has a label too.
  if (name === 'item' && !inMarkdown)
    return scan.bracketEnd(skip(spaces, afterName)) ?? skip(spaces, afterName)
  if (/^[hv]rule$/.test(name)) return skip(ruleSize, afterName)
  if (name === 'char') return skip(characterCode, afterName)
  if (register.test(name) && matchAt(registerValue, text, afterName)) return registerValue.lastIndex
  const defines = definingCommand.test(name)
  let end = defines || /^(?:set|addto)length$/.test(name) ? skip(definedName, afterName) : afterName
  if (name === 'let') return skip(secondName, end)

  // A definition may have spaces between its arguments, so these are counted.
  const count = defines
    ? (name.endsWith('environment') ? 3 : 2) - Number(end > afterName)
    : groupCountOf(name)
  for (let groups = count ?? 0; ; ) {
    const start = groups > 0 ? skip(defines ? gap : gapInParagraph, end) : end
    const isGroup = text[start] === '{'
    if (isGroup && groups === 0 && count !== undefined && !inMarkdown) break
    const closed = isGroup ? scan.groupEnd(start) : scan.bracketEnd(start)
    // A footnote or a citation may follow a command.
    if (closed === undefined || (!isGroup && /[@^]/.test(text.charAt(start + 1)))) break
    end = closed
    if (isGroup) groups--
  }
  if (end > afterName) return end
  // As in TeX, a command without arguments takes the spaces after it.
  return Math.max(skip(dimension, end), skip(spaces, end))
}
