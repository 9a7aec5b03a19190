// Corrects the spacing of operators where temml differs from LaTeX.
import type {TemmlNode} from './types.ts'

const binary = /^[+−±∓×⋅∘⊕⊗∪∩]$/

/** The attributes that replace those of an `mo`. */
export function operatorAttributes(
  node: TemmlNode,
  ancestors: readonly TemmlNode[]
): Record<string, string> | undefined {
  const {form, lspace, minsize, stretchy} = node.attributes ?? {}
  const symbol = node.children?.[0]?.text ?? ''
  // At the start of a cell, a browser reads `∼` as "about".
  const looksPrefix = form === 'prefix' ? binary.test(symbol) : symbol === '∼'
  if (looksPrefix && continuesRow(node, ancestors)) return {form: 'infix'}
  // A browser takes `\big|`, `\left.` and the brackets of `]a, b[` for relations.
  const isReversed = symbol === (form === 'prefix' ? ']' : '[')
  const isSlash = symbol === '/' && String(stretchy) === 'true'
  const isOrdinary = minsize ? /[|‖∥/]/.test(symbol) : isReversed || isSlash || symbol === ''
  return isOrdinary && lspace === undefined ? {lspace: '0em', rspace: '0em'} : undefined
}

/** Whether a sign is the first thing after the `&` of an aligned row, as in `&\quad + b`. */
function continuesRow(node: TemmlNode, ancestors: readonly TemmlNode[]): boolean {
  const index = ancestors.findLastIndex(({type}) => type !== 'mrow' && type !== undefined)
  const [table, row, cell] = ancestors.slice(index - 2, index + 1)
  const isAligned = String(table?.attributes?.displaystyle) === 'true'
  if (!isAligned || !cell?.classes?.includes('tml-left') || row?.children?.[0] === cell)
    return false
  return [...ancestors.slice(index + 1), node].every(
    (child, depth) => firstShown(ancestors[index + depth]) === child
  )
}

function firstShown(parent: TemmlNode | undefined): TemmlNode | undefined {
  return parent?.children?.find(({type, children}) => type !== 'mspace' && children?.length !== 0)
}
