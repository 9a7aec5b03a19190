// Authors type `$-0.21$` or `$8.1 \times 10^{-3}$` in tables, and only text can be cut at its mark.
import type {Element, ElementContent} from 'hast'
import type {PhrasingContent} from 'mdast'
import type {SnekFormula} from './inline.ts'

const number = /^\s*[-+−<>]?\s*(?:\d+(?:(?:[.,]|\{,\})\d+)*|\.\d+)\s*/
/** A factor, a tolerance, a unit or stars. Before `^2` or `/3`, the number is part of a whole. */
const detachable = /^(?:$|\\(?:times|cdot|pm|[%,; ])|\^\{?(?:\*|\\ast|\\dagger)|xx|\+-|[×±(])/

/** The content, with the number at the start of a leading formula as text. */
export function withNumberAsText(nodes: readonly PhrasingContent[]): PhrasingContent[] {
  const [first, ...others] = nodes
  if (first?.type === 'snekFormula') return [...splitFormula(first), ...others]
  if (first?.type !== 'strong' && first?.type !== 'emphasis') return [...nodes]
  return [{...first, children: withNumberAsText(first.children)}, ...others]
}

function splitFormula(formula: SnekFormula): PhrasingContent[] {
  const {mathml, tex, display} = formula
  const source = tex ?? formula.value
  const typed = number.exec(source)?.[0]
  const rest = source.slice(typed?.length)
  if (!typed || !mathml || display || !detachable.test(rest)) return [formula]
  const value = typed.replace(/[\s{}]/g, '').replace('-', '−')
  if (rest === '') return [{type: 'text', value}]
  return [
    {type: 'text', value},
    {...formula, value: rest, tex: tex && `{}${rest}`, mathml: withoutStart(mathml, value.length)}
  ]
}

/** Blanks the first tokens. Their empty rows keep the space around an operator that follows. */
function withoutStart(math: Element, length: number): Element {
  let left = length
  const convert = (node: ElementContent): ElementContent => {
    if (left <= 0 || node.type !== 'element') return node
    const text = node.children.map((child) => (child.type === 'text' ? child.value : '')).join('')
    if (text === '') return {...node, children: node.children.map(convert)}
    left -= text.length
    return {type: 'element', tagName: 'mrow', properties: {}, children: []}
  }
  return {...math, children: math.children.map(convert)}
}
