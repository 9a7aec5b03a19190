import {siteOf} from '@snekdown/core'
import {alignmentOf, partsOf, textOf, unwrapped, widthOf} from '@snekdown/mathml'
import {mathmlToOmml} from '@snekdown/mathml-omml'
import {
  type EquationNumber,
  type SnekEquation,
  type SnekFormula,
  shownNumber,
  sum
} from '@snekdown/model'
import type {Element as MathElement} from 'hast'
import type {Element} from 'xast'
import {type Context, inCell, paragraph} from '../context.ts'
import type {Block, Paragraph} from '../markup/blocks.ts'
import {type GridCell, grid} from '../markup/grid.ts'
import {twips} from '../markup/paragraphs.ts'
import {styles} from '../parts/style-list.ts'
import {rules} from '../rules.ts'
import {compacted, element, wordOrOthers, type Xml} from '../xml.ts'
import {withLiveNumber} from './captions.ts'
import {inlineCode} from './inline.ts'

export function snekFormula(node: SnekFormula, context: Context): Xml[] {
  // That it could not be read has been reported.
  if (!node.mathml) return inlineCode(node.value, context)
  return [converted(node.mathml, node, context, node.display && !context.copy ? [] : undefined)]
}

/** A number stands in a table beside its formula, since Word makes a formula in text smaller. */
export function snekEquation(node: SnekEquation, context: Context): Block[] {
  const [formula] = node.children
  const numbers = (node.rows?.some(({number}) => number) ? node.rows : [node]) ?? []
  const end = node === context.proofEnd ? '∎' : ''
  const labels = numbers.map((row) =>
    [shownNumber(row), row === numbers.at(-1) && end].filter(Boolean).join('\u00A0')
  )
  const inner = {...context, rightToLeft: false}
  if (!labels.some(Boolean)) return [paragraph(snekFormula(formula, inner), inner, styles.equation)]

  const numberWidth = twips(
    context.size * (0.55 * Math.max(...labels.map(({length}) => length)) + 1)
  )
  const room = context.width - context.indent - numberWidth
  const cell = {...inner, ...inCell(room)}
  const numberCell = (row: EquationNumber, index: number): GridCell => {
    const label = withLiveNumber(
      labels[index] ?? '',
      {kind: node.kind, number: row.number},
      cell,
      row
    )
    const runs = [...context.bookmarks.anchor(row.id), ...label]
    return {blocks: [paragraph(runs, cell, styles.equationNumber)], vertical: 'center'}
  }
  const table = formula.mathml && unwrapped(formula.mathml)

  if (
    table?.tagName !== 'mtable' ||
    numbers.length !== partsOf(table).length ||
    numbers.length === 1
  ) {
    const whole = {
      blocks: [paragraph(snekFormula(formula, cell), cell, styles.equation)],
      vertical: 'center' as const
    }
    const beside = {
      blocks: numbers.flatMap((row, index) => numberCell(row, index).blocks),
      vertical: whole.vertical
    }
    return [grid({widths: [room, numberWidth], rows: [{cells: [whole, beside]}]}, context)]
  }

  // Each row has its own number, so the table does the aligning.
  const lines = partsOf(table).map(partsOf)
  const widths = columnWidths(lines, room, twips(context.size))
  const rows = numbers.map((row, index) => {
    const parts = widths.map((width, column): GridCell => {
      const part = lines[index]?.[column]
      const side = (part && alignmentOf(table, part, column)) ?? 'center'
      return {blocks: [aligned(part, side, formula, {...cell, width})], vertical: 'center'}
    })
    return {cells: [...parts, numberCell(row, index)]}
  })
  return [grid({widths: [...widths, numberWidth], rows}, inner)]
}

function aligned(
  part: MathElement | undefined,
  side: 'left' | 'center' | 'right',
  formula: SnekFormula,
  context: Context
): Paragraph {
  const placement = element('m:oMathParaPr', {}, [element('m:jc', {'m:val': side})])
  const runs = part && textOf(part) ? [converted(part, formula, context, [placement])] : []
  return {...paragraph(runs, context, styles.equation), align: side, before: 30, after: 30}
}

/** Each column gets a share by the width of its widest part, with some to spare. */
function columnWidths(lines: readonly MathElement[][], room: number, em: number): number[] {
  const count = Math.max(...lines.map(({length}) => length))
  const lengths = Array.from({length: count}, (_, column) =>
    Math.max(...lines.map((parts) => (parts[column] ? widthOf(parts[column]) * em : 0)))
  )
  const spare = Math.max((room - sum(lengths)) / count, em)
  return lengths.map((length) => ((length + spare) / (sum(lengths) + spare * count)) * room)
}

/** With `display`, which holds its properties, it has a line of its own. */
function converted(math: MathElement, node: SnekFormula, context: Context, display?: Xml[]): Xml {
  const {width, indent, size, format} = context
  const room = display && (width - indent) / twips(size)
  const {equation, fallback, unknown} = mathmlToOmml(math, {color: format.color}, room)
  if (unknown.length > 0 && !context.copy) {
    const reason = `Word's equation lacks ${unknown.join(' and ')}. Write it in another way`
    context.document.report(rules['pandoc-formula'], reason, siteOf(node) ?? context.site)
  }
  const placed = (content: Element): Xml =>
    display ? element('m:oMathPara', {}, [...display, compacted(content)]) : compacted(content)
  return fallback ? wordOrOthers([placed(equation)], [placed(fallback)]) : placed(equation)
}
