import {type Site, siteAt, siteOf, splitLines} from '@snekdown/core'
import {eachNode} from '@snekdown/model'
import type {PreparedDocument} from '@snekdown/prepare'
import type {Nodes} from 'mdast'
import {fontSettings} from './diagnostics.ts'
import {type Engine, mainFile} from './engine/protocol.ts'
import {builtInFonts, fontsFor} from './fonts.ts'
import {rules} from './rules.ts'
import {array, string} from './syntax.ts'

const invisible = /[\p{Default_Ignorable_Code_Point}\p{Z}]/u
/** A text in a script that the machine has no font for would get a message for each letter. */
const mostReported = 20

const notDisplayed = /the text `?["'](.+?)["']`? could not be displayed/u

/**
 * Warn of each character that no font has. Typst draws a box for one and says nothing, except in
 * an export to PDF/A. So the characters are set apart and exported as that.
 */
export async function reportMissingCharacters(
  document: PreparedDocument,
  characters: ReadonlySet<string>,
  engine: Engine
): Promise<void> {
  const visible = [...characters].filter((character) => !invisible.test(character))
  if (visible.length === 0) return
  const fonts = [
    ...fontSettings.flatMap((key) => document.settings.get(key) ?? []),
    ...fontsFor(visible.join(''), document.locale),
    ...builtInFonts
  ]
  const samples = visible.map((character) => `#${string(character)}`).join(' ')
  const source = `#set text(font: ${array(fonts.map(string))})\n${samples}`
  const files = new Map([[mainFile, Buffer.from(source)]])
  const {diagnostics} = await engine({files, standard: 'a-2b', time: 0, needsFonts: true})

  const texts = diagnostics.map(({message}) => notDisplayed.exec(message)?.[1] ?? '').join('')
  const shown = texts.replace(/\\u\{(\w+)\}/g, (_, code) =>
    String.fromCodePoint(Number.parseInt(code, 16))
  )
  const missing = new Set([...shown].filter((character) => characters.has(character)))
  const more = Math.max(0, missing.size - mostReported)

  for (const [index, [character, site]] of [...firstUses(document, missing)]
    .slice(0, mostReported)
    .entries()) {
    const code = character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')
    const others = more > 0 && index === mostReported - 1 ? `, or ${more} more characters` : ''
    const reason = `No font on this machine has \`${character}\` (U+${code})${others}. Install one that does, such as a Noto font`
    document.report(rules['character-missing'], reason, site)
  }
}

function firstUses(document: PreparedDocument, characters: ReadonlySet<string>): Map<string, Site> {
  const sites = new Map<string, Site>()
  if (characters.size === 0) return sites
  eachNode(document.tree, (node) => {
    const texts = Object.values(node).filter((value) => typeof value === 'string')
    for (const character of texts.join('')) {
      if (!characters.has(character) || sites.has(character)) continue
      const site = siteIn(node, character)
      if (site) sites.set(character, site)
    }
  })
  for (const character of characters)
    if (!sites.has(character)) sites.set(character, {source: document.entry})
  return sites
}

/** Nothing for a parent, whose id or label only repeats the text of its children. */
function siteIn(node: Nodes, character: string): Site | undefined {
  const site = siteOf(node)
  if (!site?.position || 'children' in node) return undefined
  const {start, end} = site.position
  const lines = splitLines(site.source.text).slice(start.line - 1, end.line)
  for (const [index, line] of lines.entries()) {
    const at = line.indexOf(character, index === 0 ? start.column - 1 : 0)
    if (at >= 0) return siteAt(site.source, start.line + index, at + 1)
  }
  return site
}
