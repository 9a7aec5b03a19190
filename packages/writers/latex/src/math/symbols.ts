import {Problem, runTask} from '@snekdown/core'
import {eachNode} from '@snekdown/model'
import {texOf} from '@snekdown/portable'
import type {PreparedDocument} from '@snekdown/prepare'
import {commandPattern, unknownIn} from './standard.ts'

/** Plain TeX for each symbol of the document's formulas that only our renderer knows, as `\infin`. */
export async function symbolsIn({tree, limits}: PreparedDocument): Promise<Map<string, string>> {
  const used = new Set<string>()
  eachNode(tree, (node) => {
    if (node.type !== 'snekFormula') return
    for (const command of node.tex?.match(commandPattern) ?? []) used.add(command)
  })
  const unknown = [...used].filter((command) => unknownIn(command) && command !== '\\tag')
  const symbols = new Map<string, string>()
  if (unknown.length === 0) return symbols

  const {texConverter} = await import('@snekdown/math/tex')
  const convert = await runTask(texConverter(limits))
  for (const value of unknown) {
    try {
      const mathml = convert(value, false)
      const tex = texOf({type: 'snekFormula', notation: 'tex', display: false, value, mathml})
      if (tex !== '{}') symbols.set(value, /^(?:\\[a-z]+|.)$/iu.test(tex) ? `${tex} ` : `{${tex}}`)
    } catch (error) {
      // It takes arguments.
      if (!(error instanceof Problem)) throw error
    }
  }
  return symbols
}
