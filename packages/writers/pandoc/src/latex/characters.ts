import {siteOf} from '@snekdown/core'
import {textOf} from '@snekdown/mathml'
import {eachNode} from '@snekdown/model'
import type {PreparedDocument} from '@snekdown/prepare'
import type {Nodes, Root} from 'mdast'
import {rules} from '../rules.ts'
import {letterOf} from './math.ts'
import type {Preamble} from './preamble.ts'
import {symbolNames} from './vocabulary.ts'

/** What pdfLaTeX prints with its standard fonts. */
const known = /(?![ĦħĸĿŀŉŦŧſ])[\u00A0-\u017FȘ-țẞ\u200B\u200C‐-—‘-‚“-„†-•…‰‹›€№™←-↓\u202Fﬀ-ﬄ]/

const spelled = new Map([
  ['−', '\\ensuremath{-}'],
  ['⁻', '\\textsuperscript{\\ensuremath{-}}'],
  ['′', '\\ensuremath{{}^\\prime}'],
  ['″', '\\ensuremath{{}^{\\prime\\prime}}'],
  ['☑', '\\ensuremath{\\boxtimes}'],
  ['\u2002', '\\enspace'],
  ['\u2003', '\\quad'],
  ['\u2009', '\\,'],
  ['\u200A', '\\,'],
  ['\u2060', '\\nobreak'],
  ['\uFE0F', '']
])

function definitionOf(character: string): string | undefined {
  const name = symbolNames.get(character)
  const math = name ? `\\${name}` : letterOf(character)
  if (/[⁰⁴-⁺ⁿ]/.test(character)) return `\\textsuperscript{${character.normalize('NFKC')}}`
  if (/[₀-₊]/.test(character)) return `\\textsubscript{${character.normalize('NFKC')}}`
  return spelled.get(character) ?? (math && `\\ensuremath{${math}}`)
}

/** Define the symbols in a document's text that LaTeX's text fonts lack. Gives those that remain. */
export function defineCharacters(text: string, preamble: Preamble): string[] {
  return [...new Set(text.match(/[^\0-\x9f]/gu))].filter((character) => {
    if (known.test(character)) return false
    const definition = definitionOf(character)
    if (definition === undefined) return true
    preamble.use('newunicodechar')
    preamble.add(`\\newunicodechar{${character}}{${definition}}`)
    return false
  })
}

/** pdfLaTeX would stop at a character that it lacks. It shows the code point instead. */
export function definePlaceholders(characters: readonly string[], preamble: Preamble): void {
  for (const character of characters) {
    const code = character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')
    preamble.add(`\\ifPDFTeX\\DeclareUnicodeCharacter{${code}}{{\\footnotesize[U+${code}]}}\\fi`)
  }
}

export function reportCharacters(
  document: PreparedDocument,
  tree: Root,
  [first, ...others]: readonly string[]
): void {
  if (first === undefined) return
  let holder: Nodes | undefined
  eachNode(tree, (node) => {
    const text =
      node.type === 'snekFormula' && node.mathml
        ? textOf(node.mathml)
        : 'value' in node
          ? node.value
          : ''
    if (text.includes(first)) holder ??= node
  })
  const more = others.length > 0 ? ` and ${others.length} more of the document's characters` : ''
  const reason = `LaTeX's standard fonts lack \`${first}\`${more}. Choose a font in the file that \`latex.preamble\` names, and compile with XeLaTeX or LuaLaTeX`
  document.report(rules['latex-character'], reason, holder && siteOf(holder))
}
