// MathJax's own commands, which documents for the web use.
import {type Commands, ignoring, named} from '../expand/command.ts'
import {invalid} from '../problem.ts'
import {fixed, tex, textOf} from '../tokens.ts'

/** What `\enclose` draws. Any other shape becomes a box. */
const shapes: [RegExp, string][] = [
  [/updiagonalstrike.*downdiagonal|downdiagonalstrike.*updiagonal/, '\\xcancel'],
  [/updiagonal/, '\\cancel'],
  [/downdiagonal/, '\\bcancel'],
  [/horizontalstrike/, '\\sout'],
  [/^(?:top|actuarial)$/, '\\overline'],
  [/^bottom$/, '\\underline']
]

export const mathjax = (): Commands => ({
  require: ignoring(1),
  // A class, an id, a style or an address stands before the content.
  ...named('class cssId style href', '{#2}'),
  bbox(input) {
    const hasBorder = /border/.test(textOf(input.optional() ?? []))
    return tex`${hasBorder ? '\\boxed' : ''}{${input.argument()}}`
  },
  enclose(input) {
    const shape = textOf(input.argument())
    input.optional()
    const command = shapes.find(([pattern]) => pattern.test(shape))?.[1] ?? '\\boxed'
    return tex`${command}{${input.argument()}}`
  },
  unicode(input) {
    while (input.optional());
    const code = Number(textOf(input.argument()).replace(/^x/i, '0x'))
    if (!Number.isInteger(code) || code < 32 || code > 0x10ffff) {
      throw invalid('`\\unicode` needs the number of a character', input.caller.at)
    }
    return fixed(`\\text{\\char${code} }`)
  }
})
