import {noAttributes, readAttributes} from '../../attributes.ts'
import type {PandocFence} from '../../nodes.ts'
import {flowConstruct} from './construct.ts'

/** The fence that a line is, if any. Two fences are paired later, as they may be far apart. */
export function readFence(line: string): PandocFence | undefined {
  const colons = /^ *:{3,}\s*/.exec(line)?.[0]
  if (!colons) return undefined
  const value = line.trim()
  // Quarto allows spaces around `=`.
  const rest = line
    .slice(colons.length)
    .trimEnd()
    .replace(/("[^"]*"|'[^']*')|(?<! ) *= */g, (_, quoted?: string) => quoted ?? '=')
  if (rest === '') return {type: 'pandocFence', value}

  // As in Pandoc, one word is a class, even in braces that hold no attributes.
  const word = /^[^\s:]+/.exec(rest)?.[0] ?? ''
  const classes = [word.replace(/^\{(.*)\}$/, '$1')]
  const found =
    readAttributes(rest) ??
    (/^[^{]/.test(classes[0] ?? '') && {attributes: {...noAttributes(), classes}, end: word.length})
  if (!found || !/^\s*:*$/.test(rest.slice(found.end))) return undefined
  return {type: 'pandocFence', value, data: {pandoc: found.attributes}}
}

/** Attributes may be broken over a few lines. */
const mostRows = 12

/** `::: {.class}`, `::: class` and `:::`. */
export const fence = flowConstruct('pandocFence', (ahead) => {
  let typed = ahead.first
  for (let rows = 1; rows <= mostRows; rows++) {
    const node = readFence(typed)
    if (node) return {node, rows}
    const next = ahead.line(rows)
    if (!next || !/^:{3,}\s*\{[^}]*$/.test(typed)) break
    typed += ` ${next}`
  }
  return undefined
})
