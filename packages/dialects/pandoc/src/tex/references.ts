import {defineState, idsOf, type Place, type Run} from '@snekdown/core'
import type {SnekReference} from '@snekdown/crossref'
import {type SnekTarget, text} from '@snekdown/model'
import type {PhrasingContent} from 'mdast'
import {prefixOf} from '../read/labels.ts'
import {numberHeadings} from '../read/numbers.ts'
import {takesTex} from '../read/target.ts'
import {noteItems} from './bibitems.ts'
import type {Call} from './call.ts'
import {readCitation} from './citations.ts'
import {takeCurrent} from './counters.ts'
import {expanded} from './macros.ts'
import {plainLabels} from './note-labels.ts'
import type {TexContext} from './text.ts'

const reference = /^(?:(?:eq|sub|name|labelc|[aA]uto|[cCvV]|(?:auto|[cCv])?page)?ref|[cC]refrange)$/

/** The labels of the environments and the counters that are passed on to LaTeX. */
const passedLabels = defineState(() => new Set<string>())

/** Call this for all raw TeX before any reference is read. */
export function noteLabels(run: Run, tex: string, {parent, index, ancestors}: Place): void {
  if (!takesTex(run)) return
  noteItems(run, tex)
  if (!tex.includes('\\label')) return
  const before = parent.children[index - 1]
  const counting = expanded(run, (before?.type === 'pandocTex' ? before.value : '') + tex)
  const isInNote = ancestors.some(({type}) => /^(?:pandocNote|footnoteDefinition)$/.test(type))
  if (!isInNote && !/\\(?:begin|footnote)/.test(tex) && !counting.includes('\\refstepcounter'))
    return
  for (const [, label = ''] of tex.matchAll(/\\label\{([^{}]+)\}/g)) passedLabels(run).add(label)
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
    if (passedLabels(run).has(argument)) return undefined
    const snekCount = takeCurrent(run, place)
    const id = idsOf(run).claim(expanded(run, argument), place)
    const target: SnekTarget = {type: 'snekTarget', id, position}
    if (snekCount) target.data = {snekCount}
    else plainLabels(run).add(id)
    return [target]
  }
  if (!reference.test(name)) return readCitation(call, context)

  if (prefixOf(argument) === 'sec') numberHeadings(run)
  const isRange = name.endsWith('range')
  const keys = isRange
    ? groups
    : expanded(run, argument)
        .split(',')
        .map((key) => key.trim())
  const isNumber = /^(?:eq|sub|labelc)?ref$/.test(name)
  const show = name.endsWith('pageref') ? 'page' : isNumber ? 'number' : undefined
  // References that stand side by side become one phrase: "Figures 1 and 2".
  const isJoined = !isRange && !show && !keys.some((key) => passedLabels(run).has(key))
  const links = keys.flatMap((key, index): PhrasingContent[] => {
    const typed = keys.length > 1 ? key : value
    const node: SnekReference = {type: 'snekReference', key, value: typed, show, children: []}
    if (isRange && index > 0) node.show = 'number'
    if (name === 'pageref') node.bare = true
    const link = referenceOrTex(run, {...node, position})
    return index === 0 || isJoined ? [link] : [text(isRange ? '–' : ', '), link]
  })
  return name === 'eqref' ? [text('('), ...links, text(')')] : links
}
