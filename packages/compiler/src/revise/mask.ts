// An edited block may hold citations, references and the like, which only the whole book can
// resolve. While the edit keeps away from them, they stay as they are, and a token stands for each.
import type {Source} from '@snekdown/core'
import {clone, endOf, isParent, setChildren, startOf} from '@snekdown/model'
import type {Nodes, Parents, Root, RootContent} from 'mdast'
import type {Position} from 'unist'
import {isFormula, isOrdinary} from '../settled/ordinary.ts'
import type {Difference} from './difference.ts'

/** The value of the inline code that stands for a masked node. It is random, so no document has it. */
export const token = crypto.randomUUID()

/** One version of an edited block. */
export interface Masked {
  source: Source
  tree: Root
  /** Each node that is not ordinary, as it was typed. */
  atoms: string[]
  /** The positions of the formulas that are not masked. */
  formulas: (Position | undefined)[]
}

const blockHolders = new Set(['root', 'list', 'listItem', 'blockquote', 'table', 'tableRow'])
/** These depend on more text than the word beside them. */
const farReaching = new Set(['text', 'snekTemplateMarker', 'snekCheckbox'])
/** A quote may pair with one in a masked node. An apostrophe in a word does not. */
const quote = /"|(?<!\p{L})'|'(?!\p{L})|&[#\w]+;/u

/** A copy of a block. Nothing if the edit touches what is not ordinary. */
export function mask(
  block: RootContent,
  source: Source,
  difference: Difference
): Masked | undefined {
  const {text} = source
  const [from, to] = withMargin(text, difference)
  const masked: Masked = {
    source,
    tree: clone({type: 'root', children: [block]}),
    atoms: [],
    formulas: []
  }
  const hasQuote = quote.test(text.slice(from, to))
  return maskChildren(masked.tree) ? masked : undefined

  function maskChildren(parent: Parents): boolean {
    const children = parent.children.map((node) => maskNode(node, parent))
    setChildren(parent, children as RootContent[])
    return !children.includes(undefined)
  }

  function maskNode(node: RootContent, parent: Nodes): RootContent | undefined {
    const {type, position} = node
    const [start, end] = [startOf(node), endOf(node)]
    const mayBeMasked = (end <= from || start >= to) && !blockHolders.has(parent.type)
    if (isOrdinary(node) && !(mayBeMasked && isFormula(node))) {
      if (isFormula(node)) masked.formulas.push(position)
      return !isParent(node) || maskChildren(node) ? node : undefined
    }
    if (!mayBeMasked || farReaching.has(type) || (hasQuote && !isFormula(node))) return undefined
    masked.atoms.push(`${type} ${text.slice(start, end)}`)
    // A tag can switch smart punctuation off for the text after it.
    return type === 'html' ? node : {type: 'inlineCode', value: token, position}
  }
}

/** The offsets of an edit, widened to the word at each end and to the first character beyond it. */
function withMargin(text: string, {before, after}: Difference): [number, number] {
  return [widen(before, -1), widen(text.length - after, 1)]

  function widen(offset: number, step: 1 | -1): number {
    const next = (at: number): string => text[step > 0 ? at : at - 1] ?? ''
    let at = offset
    while (/\S/.test(next(at))) at += step
    while (/\s/.test(next(at))) at += step
    return Math.max(0, at + step)
  }
}
