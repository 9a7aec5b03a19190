import {limitProblem, type Run} from '@snekdown/core'
import {asciiMathToMathml, NestingError} from '@snekdown/mathml-asciimath'
import {symbolAt} from '@snekdown/mathml-asciimath/toolkit'
import type {Element} from 'hast'
import type {Formula} from './formula.ts'
import {rules} from './rules.ts'

export function renderAsciiMath(run: Run, {source, display, site}: Formula): Element | undefined {
  try {
    return asciiMathToMathml(source, {display, maxDepth: run.limits.nesting})
  } catch (error) {
    if (!(error instanceof NestingError)) throw error
    return run.reportProblem(limitProblem(run.limits, 'nesting'), site)
  }
}

/** Text in quotes or in `\text`, AsciiMath's own `\\`, and what starts with a backslash in TeX. */
const parts = /"[^"]*"|\\(?:text|mbox)\{[^}]*\}|\\\\|\\(?:sqrt\[|frac\s*\d\d|([a-zA-Z]+)|[,;:!|])/g

/** AsciiMath reads `\alpha` and `\frac{a}{b}` as TeX does. Warn of the TeX that it misreads. */
export function warnOfTex(run: Run, {source, siteAt}: Formula): void {
  if (!source.includes('\\')) return
  for (const {0: typed, 1: name, index} of source.matchAll(parts)) {
    const isRead = name ? symbolAt(name, 0)?.spelling === name : /^(?:"|\\[\\tm])/.test(typed)
    if (isRead) continue
    const reason = `\`${typed}\` looks like TeX, but this formula is read as AsciiMath. Set \`math.syntax\` to \`tex\`, or open a block with \`$$$[tex]\``
    run.report(rules['math-looks-like-tex'], reason, siteAt(index))
    return
  }
}
