// Counts how many display formulas of LaTeX projects render, each with its project's macros.
import {parseArgs} from 'node:util'
import {defaultLimits, Problem, runTask} from '@snekdown/core'
import {contentOf, loadRenderer, TexReader} from '@snekdown/math/tex'
import {documentsIn} from './latex-projects.ts'

const {values, positionals} = parseArgs({
  allowPositionals: true,
  options: {failures: {type: 'boolean'}}
})
if (positionals.length === 0) {
  console.error('Usage: npx tsx -C snekdown scripts/conformance-tex.ts [--failures] PROJECT…')
  console.error('A project is a folder of LaTeX, or a JSON file of `macros` and `formulas`.')
  process.exit(2)
}

const render = await runTask(loadRenderer(defaultLimits))
const reasons = new Map<string, string[]>()
const percent = (part: number, all: number): string =>
  `${part} of ${all} (${((100 * part) / all).toFixed(1)}%)`
let [allRendered, allFormulas] = [0, 0]

for (const project of positionals) {
  let [rendered, count] = [0, 0]
  for (const {preamble, formulas} of documentsIn(project)) {
    const reader = new TexReader(defaultLimits)
    for (const text of preamble) reader.readPreamble(text)
    for (const formula of formulas) {
      count++
      try {
        contentOf(render(reader.read(formula.trim(), true, true).text, true), defaultLimits)
        rendered++
      } catch (error) {
        if (!(error instanceof Problem)) throw error
        reasons.set(error.message, [...(reasons.get(error.message) ?? []), formula])
      }
    }
  }
  console.log(`${project}: ${percent(rendered, count)}`)
  allRendered += rendered
  allFormulas += count
}

const commonFirst = [...reasons].sort(([, a], [, b]) => b.length - a.length)
for (const [reason, formulas] of values.failures ? commonFirst : []) {
  const shortest = formulas.toSorted((a, b) => a.length - b.length)[0] ?? ''
  console.log(`${formulas.length}× ${reason}\n    ${shortest.replace(/\s+/g, ' ').slice(0, 200)}`)
}
console.log(`In all: ${percent(allRendered, allFormulas)}`)
process.exitCode = allRendered / allFormulas >= 0.98 ? 0 : 1
