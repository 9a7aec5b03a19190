import {blockElement, presentationOf, type Run, splitLines, textElement} from '@snekdown/core'
import type {BlockContent, Code} from 'mdast'
import {assetUrl} from './assets.ts'
import type {BlockMark} from './marks.ts'
import {leaveOut} from './properties.ts'
import type {Opener} from './scan.ts'
import {searchFolders} from './setup.ts'

type Of<Type> = Extract<BlockMark, {type: Type}>

/** A graph's first words, after any comments. */
const dotGraph =
  /^(?:\s|(?:\/\/|#|').*\n|\/\*[^*]*\*\/)*(?:strict\s+)?(?:di)?graph(?:\s+(?:"[^"]*"|[^\s{"]+))?\s*\{/i

export function containerFor({classes}: Opener): ReturnType<typeof blockElement> {
  return blockElement(classes[0] === 'notes' ? 'aside' : 'div', {className: classes}, [])
}

/** The element of `@css`, `@js` or `@meta`. */
export function elementFor(run: Run, rule: Of<'at-rule'>): BlockContent | undefined {
  const {name, site} = rule
  const [first, second] = rule.values
  if (!first || !['css', 'js', 'meta'].includes(name)) return undefined
  if (run.options.safe) return void leaveOut(run, `\`@${name}\``, site)
  presentationOf(run).hasMeta ||= name === 'meta'
  if (name === 'meta') return textElement('meta', {name: first, content: second}, [])

  const url = assetUrl(run, first, site, true)
  return name === 'js'
    ? textElement('script', {src: url}, [])
    : textElement('link', {rel: ['stylesheet'], href: url, media: second || undefined}, [])
}

/** A code block that a build draws. */
export function diagramFor(run: Run, {name, body, prefix, site}: Of<'diagram'>): Code {
  const margin = new RegExp(`^[ \\t${prefix.includes('>') ? '>' : ''}]{0,${prefix.length}}`)
  const value = splitLines(body)
    .map((line) => line.replace(margin, ''))
    .join('\n')
  const umlLanguage = (): string => (dotGraph.test(value.slice(0, 4096)) ? 'dot' : 'plantuml')
  const lang = name === 'uml' ? umlLanguage() : name === 'vega' ? 'vega' : 'vega-lite'
  const data = {snekDiagram: {folders: searchFolders(run, site)}}
  const node: Code = {type: 'code', lang, value, data, position: site.position}

  presentationOf(run).hasDiagrams = true
  // The node's position refers to the source as it was before marks were inserted.
  run.origins.set(node, site.source)
  return node
}
