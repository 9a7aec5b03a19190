// Compiles formulas with Typst, and counts those that fail or lose a part on the way.
import {readFileSync} from 'node:fs'
import {NodeCompiler} from '@myriaddreamin/typst-ts-node-compiler'
import {defaultLimits, Problem, runTask} from '@snekdown/core'
import {texConverter} from '@snekdown/math/tex'
import {asciiMathToMathml} from '@snekdown/mathml-asciimath'
import {mathmlToTypst, mathPreamble} from '@snekdown/mathml-typst'
import type {Element} from 'hast'
import {documentsIn} from './latex-projects.ts'

const batchSize = 200
const compiler = NodeCompiler.create()

/** Leaves out the TeX that cannot be read, which `conformance-tex.ts` counts. */
async function* formulasIn(path: string): AsyncGenerator<Element> {
  const pairs = path.endsWith('.json') && JSON.parse(readFileSync(path, 'utf8'))
  if (Array.isArray(pairs)) {
    return yield* pairs.map(({input}) => asciiMathToMathml(input, {display: true}))
  }
  for (const {preamble, formulas} of documentsIn(path)) {
    const convert = await runTask(texConverter(defaultLimits, preamble.join('\n')))
    for (const formula of formulas) {
      try {
        yield convert(formula.trim(), true)
      } catch (error) {
        if (!(error instanceof Problem)) throw error
      }
    }
  }
}

/** Compiles a batch at once, and halves it to find the formulas that Typst complains of. */
function faultsIn(batch: Element[]): string[] {
  const converted = batch.map((math) => mathmlToTypst(math))
  const mainFileContent = mathPreamble + converted.map(({source}) => `$ ${source} $`).join('\n\n')
  const outcome = compiler.compile({mainFileContent})
  const reasons = [outcome.takeError(), outcome.takeWarnings()]
    .flatMap((error) => (error ? compiler.fetchDiagnostics(error) : []))
    .map(({message}) => message)
    .concat(converted.flatMap(({unknown}) => unknown))
  compiler.evictCache(1)
  if (reasons.length === 0) return []
  if (batch.length === 1) return [`${reasons[0]}: ${batch[0]?.properties.alttext}`]
  const half = batch.length >> 1
  return [batch.slice(0, half), batch.slice(half)].flatMap(faultsIn)
}

const paths = process.argv.slice(2)
if (paths.length === 0) {
  console.error('Usage: npx tsx -C snekdown scripts/conformance-typst.ts PATH…')
  console.error('A path is what `conformance-tex.ts` or `conformance-asciimath.ts` takes.')
  process.exit(2)
}

for (const path of paths) {
  const formulas: Element[] = []
  for await (const math of formulasIn(path)) formulas.push(math)
  const faults: string[] = []
  for (let start = 0; start < formulas.length; start += batchSize) {
    faults.push(...faultsIn(formulas.slice(start, start + batchSize)))
  }
  for (const fault of faults) console.log(`  ${fault.replace(/\s+/g, ' ').slice(0, 200)}`)
  console.log(`${path}: ${formulas.length - faults.length} of ${formulas.length} compile`)
  if (faults.length > 0) process.exitCode = 1
}
