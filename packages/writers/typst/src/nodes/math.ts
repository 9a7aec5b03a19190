import {mathmlToTypst} from '@snekdown/mathml-typst'
import {type SnekFormula, shownNumber} from '@snekdown/model'
import {type Context, claimLabel, type Handlers, siteFor} from '../context.ts'
import {rules} from '../rules.ts'
import {array, call, inlineCode, named, string} from '../syntax.ts'

/** The share of a line that is left beside the indents of a paragraph, a caption or an abstract. */
const line = {most: 0.9, perIndent: 0.07, least: 0.2}
/** In average characters of text. */
const widestGlyph = 2

export const math = {
  snekFormula: (node, context) => formula(node, node.display && !context.copy, [], context),

  snekEquation(equation, context) {
    const {
      rows = [],
      children: [node]
    } = equation
    const number = shownNumber(equation)
    const marked = rows.map((row) => {
      const own = row.number === undefined ? undefined : `<snek.row-${++context.progress.serial}>`
      const target = (node.mathml && claimLabel(row.id, context)) || own
      const entry = own && `(${target}, ${string(shownNumber(row) ?? '')})`
      return {end: target ? `#box(anchor(${target}))` : '', entry}
    })
    const entries = marked.flatMap(({entry}) => entry ?? [])
    const options = named({
      number: number !== undefined && string(number),
      rows: entries.length > 0 && array(entries)
    })
    return formula(
      node,
      true,
      options,
      context,
      marked.map(({end}) => end)
    )
  }
} satisfies Handlers

function formula(
  node: SnekFormula,
  isBlock: boolean,
  options: string[],
  context: Context,
  rowEnds: string[] = []
): string {
  // That it could not be read has been reported.
  if (!node.mathml) return inlineCode(node.value)
  const {document, draft, progress} = context
  const site = siteFor(node, context)
  const {source, unknown} = mathmlToTypst(node.mathml, {rowEnds})
  if (unknown.length > 0) {
    const reason = `The typeset formula lacks ${unknown.join(' and ')}. Write it in another way`
    document.report(rules['math-not-typeset'], reason, site)
  }

  progress.hasMath = true
  const alt = string(node.value.trim().replace(/\s+/g, ' ') || ' ')
  const inline = source.endsWith('\\') ? `$${source} $` : `$${source}$`
  const written = isBlock
    ? call('display-formula', [`$ ${source} $`, alt, ...options])
    : inlineFormula(inline, alt, context)
  // Typst 0.14 aborts while it tags a link whose text holds a block and a footnote.
  const shown = isBlock && context.linked ? `box(width: 100%, ${written})` : written
  return `${draft.mark(site)}#${shown}`
}

function inlineFormula(source: string, alt: string, {progress, sheet, copy}: Context): string {
  const room = Math.max(line.least, line.most - line.perIndent * progress.indents)
  // Measuring takes time. A table measures a copy, and shrinks by itself.
  return copy || source.length * widestGlyph < room * sheet.columns
    ? call('formula', [source, alt])
    : call('long-formula', [source, alt, `${Math.round(100 * room)}%`])
}
