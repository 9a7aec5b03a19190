import type {SnekCitationItem} from '@snekdown/bibliography/toolkit'
import {citationItem, titleOf} from '@snekdown/bibliography/toolkit'
import {defineState, idsOf, type Run} from '@snekdown/core'
import type {SnekReference} from '@snekdown/crossref'
import {text} from '@snekdown/model'
import type {PhrasingContent} from 'mdast'
import {prefixOf} from '../read/labels.ts'
import {takesTex} from '../read/target.ts'
import type {Call} from './call.ts'
import type {TexContext} from './text.ts'

const reference = /^(?:ref|eqref|autoref|[cC]ref|(?:auto|[cCv])?pageref|nameref|vref)$/
const citation =
  /^(?:(?:[pP]aren|[aA]uto|foot|super|smart|online)?cite|[cC]itep(?:alias)?|citealp|citenum|([cC]itet(?:alias)?|citealt|citeauthor|(?:foot)?fullcite|[tT]extcite)|(citeyear(?:par)?))$/

/** The labels inside the environments that are passed on to LaTeX. */
const passedLabels = defineState(() => new Set<string>())

/** Call this for all raw TeX before any reference is read. */
export function noteLabels(run: Run, tex: string): void {
  if (!takesTex(run) || !tex.includes('\\begin')) return
  for (const [, label = ''] of tex.matchAll(/\\label\{([^{}]+)\}/g)) passedLabels(run).add(label)
}

/** For a reference to a section: `--number-sections` is often on Pandoc's command line alone. */
export function numberHeadings({settings, entry}: Run): void {
  settings.setDefault('style.number_headings', true, {source: entry})
}

/** Only LaTeX knows the number of what is passed on to it. */
export function referenceOrTex(run: Run, node: SnekReference): PhrasingContent {
  const {key, show, position} = node
  if (!passedLabels(run).has(key)) return node
  const command = show === 'number' ? 'ref' : show === 'page' ? 'pageref' : 'autoref'
  return {type: 'snekRaw', format: 'latex', value: `\\${command}{${key}}`, position}
}

/** `\label`, `\ref`, `\cite` and their variants. Nothing for any other command. */
export function readReference(call: Call, context: TexContext): PhrasingContent[] | undefined {
  const {name, groups, value} = call
  const {run, place} = context
  const {position} = place
  const [argument] = groups
  if (!argument) return undefined
  if (name === 'label') {
    return [{type: 'snekTarget', id: idsOf(run).claim(argument, place), position}]
  }
  if (name === 'citetitle' && !takesTex(run)) {
    return [{type: 'emphasis', children: [text(titleOf(run, argument, place) ?? argument)]}]
  }
  const keys = argument.split(',').map((key) => key.trim())
  if (!reference.test(name)) return readCitation(call, keys, context)

  if (prefixOf(argument) === 'sec') numberHeadings(run)
  const show = name.endsWith('pageref') ? 'page' : /^(?:eq)?ref$/.test(name) ? 'number' : undefined
  const links = keys.flatMap((key, index): PhrasingContent[] => {
    const typed = keys.length > 1 ? key : value
    const node: SnekReference = {type: 'snekReference', key, value: typed, show, children: []}
    if (name === 'pageref') node.bare = true
    return [...(index > 0 ? [text(', ')] : []), referenceOrTex(run, {...node, position})]
  })
  return name === 'eqref' ? [text('('), ...links, text(')')] : links
}

function readCitation(
  {name, options: [first, second], value}: Call,
  keys: string[],
  {place: {position}}: TexContext
): PhrasingContent[] | undefined {
  const [isCitation, isNarrative, isYear] = citation.exec(name) ?? []
  if (!isCitation) return undefined
  const [prefix, suffix] = second === undefined ? [undefined, first] : [first, second]
  const affix = (typed: string | undefined, applies: boolean): PhrasingContent[] =>
    typed && applies ? [text(typed.replaceAll('~', '\u00A0'))] : []
  const children = keys.map((key, index): SnekCitationItem => {
    const after = affix(suffix && `, ${suffix}`, index === keys.length - 1)
    const item = citationItem(key, affix(prefix, index === 0), after)
    return {...item, narrative: Boolean(isNarrative), author: !isYear}
  })
  return [{type: 'snekCitationGroup', value, children, position}]
}
