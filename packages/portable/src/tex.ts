import type {Lowerings} from '@snekdown/core'
import {partsOf, textOf} from '@snekdown/mathml'
import type {SnekFormula} from '@snekdown/model'
import type {Element} from 'hast'
import {enclosures, functionNames, marksAbove, marksBelow, symbols} from './tex-symbols.ts'
import {inText, ownTex} from './tex-text.ts'

/** A formula in the one notation that GitHub draws. AsciiMath gets there by way of its MathML. */
export function texOf(formula: SnekFormula): string {
  const {tex, mathml} = formula
  return !tex && mathml ? sequence(partsOf(mathml)) || '{}' : ownTex(formula, false)
}

/** For Markdown. It comes with the extension `math`, so that other plugins' bundles lack it. */
export const formulasAsTex: Lowerings = {snekFormula: (node) => [{...node, tex: texOf(node)}]}

function sequence(nodes: readonly Element[]): string {
  let result = ''
  let before = ''
  for (const tex of nodes.map(convert).filter(Boolean)) {
    // After a symbol a prime is raised, which `\prime` alone is not.
    const prime = before && /^\\prime(?![a-z])/.test(tex)
    if (prime) result += `${/\^|^\\prime./.test(before) ? '{}' : ''}'${tex.slice('\\prime'.length)}`
    else result += (!before || touches(before, tex) ? '' : ' ') + tex
    before = tex
  }
  return result
}

/** Whether people type no space between two parts. */
function touches(before: string, after: string): boolean {
  return (
    /^[([]$/.test(before) ||
    /^[)\],]$/.test(after) ||
    (/^(?:[a-z]|\\prime)$/i.test(before) && after[0] === '(')
  )
}

function convert(node: Element): string {
  const parts = partsOf(node)
  const [first, second] = parts
  const argument = (index: number): string => `{${sequence(parts.slice(index, index + 1))}}`

  switch (node.tagName) {
    case 'mi':
    case 'mn':
    case 'mo':
      return coloured(node, token(node))
    case 'mtext':
    case 'ms':
      return inText(textOf(node))
    case 'mspace':
      return space(String(node.properties.width ?? ''))
    case 'mfrac':
      return Number.parseFloat(String(node.properties.linethickness)) === 0
        ? `{${argument(0)} \\atop ${argument(1)}}`
        : `\\frac${argument(0)}${argument(1)}`
    case 'msqrt':
      return `\\sqrt{${sequence(parts)}}`
    case 'mroot':
      return `\\sqrt[${argument(1)}]${argument(0)}`
    case 'msub':
      return `${base(first)}_${argument(1)}`
    case 'msup':
      return `${base(first)}^${argument(1)}`
    case 'msubsup':
      return `${base(first)}_${argument(1)}^${argument(2)}`
    case 'munder':
      return marked(marksBelow, first, second) ?? stacked(first, argument(1), undefined)
    case 'mover':
      return marked(marksAbove, first, second) ?? stacked(first, undefined, argument(1))
    case 'munderover':
      return stacked(first, argument(1), argument(2))
    case 'mtable':
      return array(node)
    case 'mphantom':
      return `\\phantom{${sequence(parts)}}`
    case 'menclose':
      return String(node.properties.notation)
        .split(' ')
        .reduce(
          (tex, name) => (enclosures.has(name) ? `\\${enclosures.get(name)}{${tex}}` : tex),
          sequence(parts)
        )
    case 'mmultiscripts': {
      const middle = parts.findIndex(({tagName}) => tagName === 'mprescripts')
      const [after, before] =
        middle < 0 ? [parts, []] : [parts.slice(0, middle), parts.slice(middle + 1)]
      const scripts = (all: Element[]): string =>
        all.map((part, at) => `${at % 2 ? '^' : '{}_'}{${convert(part)}}`).join('')
      return scripts(before) + base(first) + scripts(after.slice(1))
    }
    default:
      return coloured(
        node,
        /\bborder:/.test(String(node.properties.style)) ? `\\boxed{${row(parts)}}` : row(parts)
      )
  }
}

function token(node: Element): string {
  // Invisible operators only guide a screen reader.
  const value = textOf(node).replace(/[\u2061-\u2064\u200b]|\uFE01/g, '')
  if (value === '...') return '\\ldots'
  if (functionNames.has(value)) return `\\${value}`
  if (/^[a-z]{2,}$/i.test(value)) {
    return node.tagName === 'mo' ? `\\mathop{\\mathrm{${value}}}` : `\\mathrm{${value}}`
  }
  if (/^[a-z]$/i.test(value) && node.properties.mathvariant === 'normal')
    return `\\mathrm{${value}}`
  return Array.from(value, (character) => symbols.get(character)?.concat(' ') ?? character)
    .join('')
    .trim()
}

function space(width: string): string {
  const amount = Number.parseFloat(width) * (width.endsWith('ex') ? 0.4 : 1)
  if (!(amount > 0)) return ''
  return amount >= 2 ? '\\qquad' : amount >= 1 ? '\\quad' : amount > 0.2 ? '\\;' : '\\,'
}

/** Brackets that stretch become `\left` and `\right`. */
function row(parts: Element[]): string {
  const left = delimiter(parts[0])
  const right = parts.length > 1 ? delimiter(parts.at(-1)) : undefined
  if (!left && !right) return sequence(parts)
  const inside = sequence(parts.slice(left ? 1 : 0, right ? -1 : undefined))
  return `\\left${left ?? '.'} ${inside} \\right${right ?? '.'}`
}

function delimiter(node: Element | undefined): string | undefined {
  if (node?.tagName !== 'mo' || String(node.properties.stretchy) !== 'true') return undefined
  return /^[()[\]{}|∣∥‖⟨⟩⌊⌋⌈⌉]$/.test(textOf(node)) ? token(node) : undefined
}

function base(node: Element | undefined): string {
  const tex = node ? convert(node) : ''
  return /^(?:\\[a-z]+|[^\\])$/iu.test(tex) ? tex : `{${tex}}`
}

function marked(marks: Map<string, string>, below?: Element, mark?: Element): string | undefined {
  const commands = mark?.tagName === 'mo' ? marks.get(textOf(mark))?.split(',') : undefined
  if (!commands || !below) return undefined
  return `\\${[...textOf(below)].length > 1 ? commands.at(-1) : commands[0]}{${convert(below)}}`
}

function stacked(middle: Element | undefined, under?: string, over?: string): string {
  const tex = middle ? convert(middle) : ''
  if (/^\\(?:sum|prod|big[a-z]+|lim|max|min|(?:over|under)brace\{.*\})$/.test(tex)) {
    return tex + (under ? `_${under}` : '') + (over ? `^${over}` : '')
  }
  const lower = under ? `\\underset${under}{${tex}}` : tex
  return over ? `\\overset${over}{${lower}}` : lower
}

function array(table: Element): string {
  const {properties} = table
  const rows = partsOf(table).map(partsOf)
  const lines = String(properties.columnlines ?? '').split(' ')
  const width = rows.reduce((most, {length}) => Math.max(most, length), 1)
  const columns = Array.from({length: width}, (_, at) => {
    const side = rows[0]?.[at]?.properties.columnalign ?? properties.columnalign
    const align = side === 'left' ? 'l' : side === 'right' ? 'r' : 'c'
    return lines[at] === 'solid' ? `${align}|` : align
  })
  // After `\\`, a bracket would be read as a length.
  const body = rows.map((cells) => cells.map(convert).join(' & ').replace(/^[[*]/, '{}$&'))
  return `\\begin{array}{${columns.join('')}} ${body.join(' \\\\ ')} \\end{array}`
}

function coloured({properties}: Element, tex: string): string {
  const colour = properties.mathcolor ?? /(?:^|;)color:([^;]+)/.exec(String(properties.style))?.[1]
  return /^(?:[a-z]+|#[\da-f]+)$/i.test(String(colour ?? '')) ? `{\\color{${colour}} ${tex}}` : tex
}
