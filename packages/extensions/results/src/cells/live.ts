// Cells that Quarto leaves to the reader's browser. No engine runs them, and they read as code.
import type {Table} from '@snekdown/core'
import type {Output, Result} from '../outputs/output.ts'

/** With the language of their code. */
export const liveLanguages = new Map([
  ...['webr', 'webr-r', 'shinylive-r'].map((name) => [name, 'r'] as const),
  ...['pyodide', 'pyodide-python', 'shinylive-python'].map((name) => [name, 'python'] as const),
  ['ojs', 'javascript']
])

/** Observable shows no value for these, or only a control for another cell. */
const declaration = /^(?:\s*\/\/.*\n)*\s*(?:(?:import|viewof|mutable|function|class)\b|[\w$]+\s*=)/

/** What stands in for the result of such a cell. Nothing for any other. */
export function liveResult(language: string, code: string, options: Table): Result | undefined {
  if (!liveLanguages.has(language)) return undefined
  const own: Output = {type: 'code', value: code}
  const isFigure = 'fig-cap' in options || /^(?:fig|tbl)-/.test(String(options.label))
  const isOjs = language === 'ojs'
  const hasGap = isFigure || (isOjs && options.echo === false && !declaration.test(code))
  // What prepares or marks an exercise is not for the reader. All other code is.
  const isSilent = options.edit === false && options.output === false
  const isHidden =
    isSilent || options.context === 'setup' || options.setup === true || options.check === true
  return {
    outputs: hasGap ? [own, {type: 'widget', value: ''}] : [own],
    chosen: isOjs ? {} : {echo: !isHidden}
  }
}
