// `itemize`, `enumerate` and `description`, with the options of enumitem and paralist.
import {defineState} from '@snekdown/core'
import {plainText, type SnekDescriptionList} from '@snekdown/model'
import type {BlockContent, List} from 'mdast'
import {byName, type Call, type Piece, piecesOf, valueIn} from './call.ts'
import {contentOf, type FloatContext, isBlank, isCall} from './content.ts'
import {numeral, setCurrent} from './counters.ts'

interface Item {
  label: string | undefined
  pieces: Piece[]
}

/** Where the last numbered list ended, for `resume`. */
const lastOf = defineState(() => ({count: 0}))

const styles = byName({1: 'arabic', a: 'alph', A: 'Alph', i: 'roman', I: 'Roman'})
const counter = /\\(arabic|[aA]lph|[rR]oman)\*/

/** Returns nothing for any other environment. */
export function readList(
  {name, options: [options]}: Call,
  pieces: Piece[],
  context: FloatContext
): BlockContent | undefined {
  if (name === 'acronym') return descriptions(acronymsIn(pieces), context)
  const kind = /^(?:compact|inpara|aspara)?(item|enum|desc)(?:ize|erate|ription)?$/.exec(name)?.[1]
  const items = itemsOf(pieces)
  // Any other list, such as one from `\newlist`, is known by starting with an item.
  const [first] = contentOf(pieces).filter((piece) => !isBlank(piece))
  if (!kind && !(first && isCall(first, /^item$/))) return undefined
  if (kind === 'desc' || items.every(({label}) => label && /[\p{L}\d]/u.test(label)))
    return descriptions(items, context)
  return kind === 'enum' ? numbered(items, options, context) : listOf(items, context)
}

function itemsOf(pieces: Piece[]): Item[] {
  const items: Item[] = []
  for (const piece of pieces) {
    if (isCall(piece, /^item$/)) {
      items.push({label: piece.options[0], pieces: []})
    } else items.at(-1)?.pieces.push(piece)
  }
  return items
}

function acronymsIn(pieces: Piece[]): Item[] {
  return pieces
    .filter((piece) => isCall(piece, /^acro$/))
    .map(({groups, options}) => ({
      label: options[0] ?? groups[0],
      pieces: piecesOf(groups[1] ?? '')
    }))
}

function numbered(items: Item[], options = '', context: FloatContext): BlockContent {
  // The package enumerate takes a sample, such as `(a)`.
  const sample = /^(\W*)([1aAiI])(\W*)$/.exec(options)
  const label =
    valueIn(options, 'label') ??
    (sample ? `${sample[1]}\\${styles.get(sample[2] ?? '')}*${sample[3]}` : '\\arabic*')
  const last = lastOf(context.run)
  const typed = Number(/^\d{1,4}$/.exec(valueIn(options, 'start') ?? '')?.[0] ?? 1)
  const start = /\bresume\b/.test(options) ? last.count + 1 : typed
  const labelAt = (index: number): string =>
    label.replace(counter, (_, style) => numeral(style, start + index) ?? '')
  const numberAt = (index: number): string =>
    plainText(context.read(labelAt(index))).replace(/[.:]$/, '')

  const [, style] = counter.exec(label) ?? []
  const numbering = [...styles].find(([, known]) => known === style)?.[0]
  // A list cannot show a word before its numbers, as in `RQ1`.
  const hasWord = /\p{L}/u.test(label.replace(/\\[a-z]+/gi, ''))
  const labelled = items.map((item, index) => ({...item, label: item.label ?? labelAt(index)}))
  const list: BlockContent = hasWord
    ? descriptions(labelled, context, numberAt)
    : {
        ...listOf(items, context, numberAt),
        ordered: true,
        ...(start !== 1 && {start}),
        ...(numbering && numbering !== '1' && {numbering: numbering as List['numbering']})
      }
  last.count = start + items.length - 1
  return list
}

type NumberAt = (index: number) => string

/** A label in the item names its number. */
function itemContent(
  pieces: Piece[],
  {run, place, blocksOf}: FloatContext,
  number?: string
): BlockContent[] {
  setCurrent(run, number, place)
  const blocks = blocksOf(pieces)
  setCurrent(run, undefined, place)
  return blocks
}

function listOf(items: Item[], context: FloatContext, numberAt?: NumberAt): List {
  const children = items.map(({label, pieces}, index) => ({
    type: 'listItem' as const,
    spread: false,
    children: itemContent(
      [...piecesOf(label ? `${label} ` : ''), ...pieces],
      context,
      numberAt?.(index)
    )
  }))
  return {type: 'list', ordered: false, spread: false, children, position: context.place.position}
}

function descriptions(
  items: Item[],
  context: FloatContext,
  numberAt?: NumberAt
): SnekDescriptionList {
  const children = items.flatMap(({label = '', pieces}, index) => [
    {type: 'snekDescriptionTerm' as const, children: context.read(label)},
    {type: 'snekDescription' as const, children: itemContent(pieces, context, numberAt?.(index))}
  ])
  return {type: 'snekDescriptionList', spread: false, children}
}
