import {widthOf} from '@snekdown/mathml'
import type {EquationNumber, SnekEquation, SnekFormula} from '@snekdown/model'
import {environmentOf, linesOf} from '@snekdown/portable'
import {type Context, type Handlers, reportLost} from '../context.ts'
import {loadCommands, standardTex} from '../math/standard.ts'
import {boxedInStrokes, environment, escapeCode, escapeTex, rounded} from '../syntax.ts'

/** The room for an equation's number, in units of the font's size. */
const numberWidth = 3.5
/** Widths are estimates, so TeX measures any formula that fills this much of a line. */
const mayOverflow = 0.85

const outerForms = new Map([
  ['gathered', 'gather'],
  ['alignedat', 'alignat']
])

export const equations = {
  snekFormula(node, context) {
    const tex = texFor(node, context)
    const isWide = shareOf(node, 0, context) > mayOverflow
    if (node.display && !context.inLine) return display(isWide ? fitted(tex, context) : tex)
    // TeX breaks a line at an operator, but not within brackets or a table.
    const isWhole = /\\left|\\begin/.test(tex) || Boolean(context.strokes?.length)
    const style = node.display ? '\\displaystyle ' : ''
    return boxedInStrokes(
      `\\(${isWide && isWhole ? fitted(tex, context) : style + tex}\\)`,
      context.strokes
    )
  },

  snekEquation(node, context) {
    const [formula] = node.children
    const tex = texFor(formula, context)
    if (node.rows?.some(({number}) => number)) return numberedRows(node, tex, context)
    const beside = node.number === undefined ? 0 : numberWidth
    const isWide = shareOf(formula, beside, context) > mayOverflow
    const content = isWide ? fitted(tex, context, beside) : tex
    if (node.number === undefined)
      return display(content + (node === context.proofEnd ? ' \\qedhere' : ''))
    return `\\begin{equation}${numberOf(node, context)}\n${content}\n\\end{equation}`
  }
} satisfies Handlers

const display = (tex: string): string => `\\[\n${tex}\n\\]`

function texFor(node: SnekFormula, context: Context): string {
  // That it could not be read has been reported.
  if (!node.mathml) {
    const box = node.display && !context.inLine ? '\\parbox{0.8\\linewidth}{\\centering' : '\\text{'
    return `${box}\\ttfamily ${escapeCode(node.value.replace(/\s+/g, ' '))}}`
  }
  const tex = standardTex(node, context.symbols, (command) => {
    const reason = `LaTeX has no \`${command}\` for formulas, so this one is translated and may lack a mark. Write it with amsmath's commands`
    reportLost(reason, node, context)
  })
  loadCommands(tex, context.preamble)
  return tex
}

/** About how much of a line a formula needs. */
function shareOf({mathml}: SnekFormula, beside: number, {room, fontSize}: Context): number {
  return mathml ? ((widthOf(mathml) + beside) * fontSize) / room : 0
}

function fitted(tex: string, {preamble}: Context, beside = 0): string {
  preamble.define('fitmath')
  // Only a display may hold `split`.
  const inner = tex.replace(/(?<=\\(?:begin|end))\{split\}/g, '{aligned}')
  return `\\fitmath${beside ? `[${beside}em]` : ''}{${inner}}`
}

function numberOf({id, number = '', bare}: EquationNumber, {counters, labels}: Context): string {
  const isNext = !bare && counters.comesNext('equation', number)
  return (isNext ? '' : `\\tag${bare ? '*' : ''}{${escapeTex(number)}}`) + labels.take(id)
}

function numberedRows(node: SnekEquation, tex: string, context: Context): string {
  const {rows = []} = node
  const lines = linesOf(tex) ?? {name: 'gathered', argument: '', rows: [tex]}
  const numbered = Array.from({length: Math.max(rows.length, lines.rows.length)}, (_, at) => {
    const row = rows[at]
    if (!row?.number) return `${lines.rows[at] ?? ''} \\notag`
    // amsmath takes one label in a row. Failing that, the equation's own stands before it.
    const id = row.id ?? (rows.some(({id}) => id === node.id) ? undefined : node.id)
    return `${lines.rows[at] ?? ''} ${numberOf({...row, id}, context)}`
  })
  const name = outerForms.get(lines.name) ?? 'align'
  const argument = name === 'alignat' ? lines.argument : ''
  const source = environmentOf({name, argument, rows: numbered})

  // Such rows cannot stand in a box of their own width, so they get a longer line that shrinks.
  const share = shareOf(node.children[0], numberWidth, context)
  if (share <= 1) return source
  context.preamble.use('adjustbox')
  const sizes = `{minipage=${rounded(share, 2)}\\linewidth,width=\\linewidth}`
  return environment('flushleft', environment('adjustbox', source, sizes))
}
