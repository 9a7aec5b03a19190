import {siteOf} from '@snekdown/core'
import {textOf} from '@snekdown/mathml'
import {eachNode} from '@snekdown/model'
import type {PreparedDocument} from '@snekdown/prepare'
import type {Nodes} from 'mdast'
import {letterOf, loadCommands} from '../math/standard.ts'
import {symbolNames} from '../math/vocabulary.ts'
import {rules} from '../rules.ts'
import type {Preamble} from './preamble.ts'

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
  ['\uFE0F', ''],
  // The trees and tables that programs print.
  ...Array.from('─━═', (line) => [line, '-\\/'] as const),
  ...Array.from('│┃║', (line) => [line, '\\textbar'] as const),
  ...Array.from('┌┐└┘├┤┬┴┼', (corner) => [corner, '+'] as const),
  ['ℹ', 'i']
])

function definitionOf(character: string): string | undefined {
  const name = symbolNames.get(character)
  const math = name ? `\\${name}` : letterOf(character)
  if (/[⁰⁴-⁺ⁿ]/.test(character)) return `\\textsuperscript{${character.normalize('NFKC')}}`
  if (/[₀-₊]/.test(character)) return `\\textsubscript{${character.normalize('NFKC')}}`
  return spelled.get(character) ?? (math && `\\ensuremath{${math}}`)
}

/**
 * Define the symbols in a document's text that LaTeX's text fonts lack. pdfLaTeX would stop at any
 * other such character, so it shows the code point, unless the author's preamble may have a font.
 */
export function defineCharacters(
  document: PreparedDocument,
  text: string,
  preamble: Preamble
): void {
  const missing: string[] = []
  for (const character of new Set(text.match(/[^\0-\x9f]/gu))) {
    if (known.test(character)) continue
    const definition = definitionOf(character)
    const code = character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')
    if (definition !== undefined) {
      preamble.use('newunicodechar')
      loadCommands(definition, preamble)
      preamble.add(`\\newunicodechar{${character}}{${definition}}`)
    } else if (preamble.own === undefined) {
      missing.push(character)
      preamble.add(
        `\\ifPDFTeX\\DeclareUnicodeCharacter{${code}}{{\\footnotesize[U+${code}]}\\allowbreak}\\fi`
      )
    }
  }
  reportMissing(document, missing)
}

function reportMissing(document: PreparedDocument, [first, ...others]: readonly string[]): void {
  if (first === undefined) return
  let holder: Nodes | undefined
  eachNode(document.tree, (node) => {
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
