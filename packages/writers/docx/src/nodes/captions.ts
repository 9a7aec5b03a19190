import {type Numberable, plainText} from '@snekdown/model'
import type {PhrasingContent} from 'mdast'
import {type Context, formatted, runsOf, words} from '../context.ts'
import {splitAtNumber} from '../sequences.ts'
import type {Xml} from '../xml.ts'

type Owner = Partial<Pick<Numberable, 'kind' | 'number'>>

/** Text that starts with a label in bold, such as `Figure 2.1:`, whose number is a field. */
export function labelled(nodes: readonly PhrasingContent[], owner: Owner, context: Context): Xml[] {
  const [first, ...rest] = nodes
  if (first?.type !== 'snekLabel') return runsOf(nodes, context)
  const bold = owner.kind === 'proof' ? context : formatted(context, {bold: true})
  return [...withLiveNumber(plainText(first.children), owner, bold), ...runsOf(rest, context)]
}

/** A label such as `(2.1)`. References repeat what the bookmark around its number holds. */
export function withLiveNumber(
  label: string,
  owner: Owner,
  context: Context,
  key: object = owner
): Xml[] {
  const {kind, number} = owner
  const around = number !== undefined && splitAtNumber(label, number)
  if (!around || !kind) return words(label, context)
  const live = context.sequences.write(kind, number, context.format)
  return [
    ...words(around[0], context),
    ...context.bookmarks.aroundNumber(key, live),
    ...words(around[1], context)
  ]
}
