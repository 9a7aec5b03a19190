// `\cite` with its variants in natbib, BibLaTeX and apacite.
import {citationItem, type SnekCitationItem, titleOf} from '@snekdown/bibliography/toolkit'
import {defineState, type Site} from '@snekdown/core'
import {plainText, text} from '@snekdown/model'
import type {PhrasingContent} from 'mdast'
import {takesTex} from '../read/target.ts'
import type {Call} from './call.ts'
import type {TexContext} from './text.ts'

/** The keys of each `\nocite`. */
export const uncitedOf = defineState((): {keys: string[]; site: Site}[] => [])

const citation =
  /^(?:(?:paren|auto|foot|super|smart|online|short)?cites?|footcitetexts?|cite(?:p(?:alias)?|alp|num|np)|(cite(?:t(?:alias)?|a|alt|author)|(?:foot)?fullcite|textcites?)|(cite(?:year(?:par)?|date)))$/

/** The notes before and after, and the keys. `\cites` has several of these. */
const part = /(?:\[([^\]]*)\])?(?:\[([^\]]*)\])?\s*\{([^{}]*)\}/g

const keysIn = (typed: string): string[] => typed.split(',').flatMap((key) => key.trim() || [])

/** Returns nothing for any other command. */
export function readCitation(call: Call, context: TexContext): PhrasingContent[] | undefined {
  const {name, value, groups} = call
  const {run, place, read} = context
  const {source, position} = place
  const [argument = '', ...rest] = groups
  if (name === 'citetitle' && !takesTex(run)) {
    return [{type: 'emphasis', children: [text(titleOf(run, argument, place) ?? argument)]}]
  }
  if (name === 'nocite') {
    uncitedOf(run).push({keys: keysIn(argument), site: {source, position}})
    return []
  }
  if (/^(?:text|block)cquote$/.test(name) && !takesTex(run)) {
    const notes = call.options.map((option) => `[${option}]`).join('')
    return read(`\\enquote{${rest.join('')}} \\cite${notes}{${argument}}`)
  }

  const [isCitation, isNarrative, isYear] = citation.exec(name.toLowerCase()) ?? []
  if (!isCitation) return undefined
  const isSeveral = /(?:cite|text)s$/i.test(name)
  const parts = isSeveral
    ? Array.from(value.matchAll(part), ([, first, second, keys]) => [keys, first, second])
    : [[argument, ...call.options]]
  const children = parts.flatMap(([typed = '', first, second]) => {
    const [prefix, suffix] = second === undefined ? [undefined, first] : [first, second]
    return keysIn(typed).map((key, index, {length}): SnekCitationItem => {
      const before = prefix && index === 0 ? note(prefix) : []
      const after = suffix && index === length - 1 ? note(`, ${suffix}`) : []
      return {...citationItem(key, before, after), narrative: Boolean(isNarrative), author: !isYear}
    })
  })
  return [{type: 'snekCitationGroup', value, children, position}]

  /** As one text, in which a page can be found. */
  function note(tex: string): PhrasingContent[] {
    return [text(plainText(read(tex)))]
  }
}
