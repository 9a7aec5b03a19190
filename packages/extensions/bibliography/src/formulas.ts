import {Problem, type Run, type Task, wait} from '@snekdown/core'
import {loadTex} from '@snekdown/math/toolkit'
import {eachNode, type SnekFormula} from '@snekdown/model'
import type {Element} from 'hast'
import type {PhrasingContent} from 'mdast'
import {rules} from './rules.ts'
import type {Work} from './work.ts'

/** A formula's MathML, or why it has none. */
type Converted = Element | string

/** Give MathML to the formulas in formatted text. What cannot be read is reported at its entry. */
export function* convertFormulas(
  run: Run,
  texts: Iterable<readonly [Work | undefined, readonly PhrasingContent[]]>
): Task {
  const formulas: [SnekFormula, Work | undefined][] = []
  for (const [work, nodes] of texts) {
    for (const node of nodes) {
      eachNode(node, (inner) => {
        // A formula with a position was typed in a prefix or suffix, and is converted already.
        if (inner.type === 'snekFormula' && !inner.position && !inner.mathml)
          formulas.push([inner, work])
      })
    }
  }
  if (formulas.length === 0) return
  const results = yield* convertAll(
    run,
    formulas.map(([{value}]) => value)
  )

  for (const [index, [formula, work]] of formulas.entries()) {
    const result = results[index]
    if (typeof result !== 'string') Object.assign(formula, {mathml: result, tex: formula.value})
    else if (work) {
      const reason = `In the entry \`${work.key}\`, \`$${formula.value}$\` is shown as typed. ${result}`
      run.report(rules['entry-tex-unknown'], reason, work.site)
    }
  }
}

/** While the formulas stay the same, the renderer is not even loaded. */
function* convertAll({cache, limits}: Run, sources: string[]): Task<Converted[]> {
  const key = [JSON.stringify(limits), ...sources]
  const kept = cache?.get('titles', key)
  if (kept) return JSON.parse(kept)

  const {texConverter} = yield* wait(loadTex())
  const convert = yield* texConverter(limits)
  const results = sources.map((source): Converted => {
    try {
      return convert(source, false)
    } catch (error) {
      if (!(error instanceof Problem)) throw error
      return error.message
    }
  })
  cache?.set('titles', key, JSON.stringify(results))
  return results
}
