import {languageNamed} from '@snekdown/prepare'
import type {Code} from 'mdast'
import {colorsOf} from '../colors.ts'
import type {Context, Handlers} from '../context.ts'
import {withLongWordsBroken} from '../joints.ts'
import {call, codeBlock, named, printable} from '../syntax.ts'

/** Code of up to this many lines stays on one page. */
const shortCode = 12
/** The columns that line numbers, or the indent of a list or a callout, may take. */
const margins = {numbers: 5, nested: 12}
/** Highlighting can take quadratic time, and nobody reads colours in lines like these. */
const longestHighlighted = 2000

/** The languages that Typst highlights, by the names that highlight.js has for them. */
const typstLanguages = new Set(
  `ada awk bash c clojure cmake cpp crystal css d dart diff dockerfile elixir elm erlang glsl go
  graphql groovy haskell http java javascript json julia kotlin less lisp llvm lua makefile markdown
  matlab nginx nim nix ocaml perl php protobuf python r ruby rust scala scss sql swift tcl
  typescript verilog vim xml yaml`.split(/\s+/)
)
const typstNames = new Map([
  ['csharp', 'cs'],
  ['fsharp', 'fs'],
  ['ini', 'toml'],
  ['dos', 'bat']
])

export const code = {
  code(node, context) {
    const {sheet, progress, nested} = context
    const text = withoutTabs(printable(node.value))
    const lines = text.split('\n')
    const longest = lines.reduce((most, {length}) => Math.max(most, length), 0)
    const room =
      sheet.codeColumns - (nested ? margins.nested : 0) - (node.lineNumbers ? margins.numbers : 0)
    const wraps = longest > room
    progress.sinceChapter += lines.length * sheet.codeColumns

    const {tag, colors} = longest > longestHighlighted ? {} : highlightingOf(node, text, context)
    const options = named({numbered: node.lineNumbers && 'true', wraps: wraps && 'true', colors})
    let source = codeBlock(text, tag)
    if (wraps) source = withLongWordsBroken(text, source)
    if (options.length > 0) source = `#${call('code-lines', options, source)}`
    if (node.isOutput) source = `#code-output[${source}]`

    // Typst itself leaves no single line on a page, so three lines stay together anyway.
    const isShort = lines.length > 3 && lines.length <= shortCode && longest < 2 * room
    return isShort ? `#unbroken[${source}]` : source
  }
} satisfies Handlers

/** Typst's name for the language, or else the colours that highlight.js gives the code. */
function highlightingOf(
  {lang}: Code,
  text: string,
  {document}: Context
): {tag?: string; colors?: string} {
  // Info strings such as `rust,ignore` and `js{1,3}` start with the language.
  const typed = lang?.replace(/[,{].*/, '').toLowerCase()
  if (!typed || !document.presentation.highlights) return {}
  const language = languageNamed(typed)
  if (language === 'plaintext' || language === 'shell') return {}
  if (typstLanguages.has(language)) return {tag: typed === 'html' ? typed : language}
  const tag = typstNames.get(language)
  const colors = tag ? undefined : colorsOf(language, text)
  return colors ? {colors} : {tag: tag ?? language}
}

function withoutTabs(text: string): string {
  return text.replace(/(?<=^|[\t\n])[^\t\n]*\t/g, (piece) => {
    const start = piece.slice(0, -1)
    return start + ' '.repeat(4 - (start.length % 4))
  })
}
