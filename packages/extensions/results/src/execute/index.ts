// Runs a document's code, and stores the results. Only the option `execute` loads this folder.
import {
  isTable,
  platform,
  type Run,
  reasonOf,
  replaceRanges,
  type Site,
  siteAt,
  stemOf,
  textOf,
  valueAt
} from '@snekdown/core'
import {dirname} from 'pathe'
import {defaultsFor, frontMatterOf, isOff, notRun} from '../cells/cell.ts'
import {md5} from '../freeze/hash.ts'
import {type Frozen, freezeFolder, thaw} from '../freeze/load.ts'
import {type Step, stepsOf} from '../freeze/steps.ts'
import type {Notebook} from '../notebook/read.ts'
import type {Output} from '../outputs/output.ts'
import {terminalText} from '../outputs/terminal.ts'
import {rules} from '../rules.ts'
import type {Job, Piece} from './engine.ts'
import {frozenCell} from './freeze.ts'
import {runJupyter} from './jupyter.ts'
import {runKnitr} from './knitr.ts'

/** `typed` is the text of the file at `path`. After a failure, what was stored stays as it is. */
export async function execute(
  run: Run,
  source: Notebook,
  path: string,
  typed: string
): Promise<Frozen | undefined> {
  const steps = stepsOf(run, source)
  const job = jobFor(run, source, steps, dirname(path))
  if (!job) return undefined
  const siteOf = (index: number): Site => siteAt(source, job.pieces[index]?.step.line ?? 1)
  const engine = job.language === 'r' && !job.kernel ? 'knitr' : 'jupyter'

  const running = engine === 'knitr' ? runKnitr(job) : runJupyter(run, job)
  const outcome = await running.catch((error: unknown) => run.reportProblem(error, siteOf(0)))
  if (!outcome) return undefined
  if ('failed' in outcome) {
    const reason = terminalText(outcome.reason).replace(/\s+/g, ' ').trim()
    run.report(rules['cell-failed'], `This code failed: ${reason}`, siteOf(outcome.failed))
    return undefined
  }

  const stem = stemOf(path)
  const files = new Map<string, string | Uint8Array>()
  const outputs = new Map(
    job.pieces.map(({step, inline}, index) => [inline ?? step, outcome[index] ?? []])
  )
  const edits = steps.flatMap((step, number) => {
    const {cell, inlines, start, end, text} = step
    if (!cell || notRun.has(cell.language)) {
      return inlines.flatMap((inline) =>
        outputs.has(inline) ? {...inline, text: inlineText(outputs.get(inline))} : []
      )
    }
    const name =
      textOf(cell.options.label)?.replace(/[^\p{L}\p{N}_-]/gu, '-') ?? `cell-${number + 1}`
    const markdown = frozenCell(
      cell,
      outputs.get(step) ?? [{type: 'code', value: cell.code}],
      (url, count) => {
        const [, type = '', base64 = ''] = /^data:\w+\/(\w+)[^,]*,(.*)/s.exec(url) ?? []
        const file = `figure-html/${name}-${count}.${type}`
        files.set(
          file,
          Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))
        )
        return `${stem}_files/${file}`
      }
    )
    const margin = /^[\t >]*/.exec(text)?.[0] ?? ''
    return {start, end, text: `\n${markdown}\n`.replace(/^/gm, margin)}
  })

  const markdown = replaceRanges(source.text, edits)
  const result = {engine, markdown, supporting: [`${stem}_files`], filters: [], includes: {}}
  files.set('execute-results/html.json', JSON.stringify({hash: md5(typed), result}, null, 2))
  try {
    platform.programs?.store(freezeFolder(run, path), files, 'figure-html')
  } catch (error) {
    run.report(rules['cell-failed'], `Cannot store the results: ${reasonOf(error)}`, siteOf(0))
    return undefined
  }
  return thaw(run, path, result, true)
}

/** As in Quarto, knitr runs a document that has R in it, and Jupyter the first language of any other. */
function jobFor(run: Run, source: Notebook, steps: Step[], folder: string): Job | undefined {
  const cells = steps.flatMap(({cell}) => (cell && !notRun.has(cell.language) ? cell : []))
  const {jupyter} = frontMatterOf(source)
  const named = isTable(jupyter) ? valueAt(jupyter, ['kernelspec', 'name']) : jupyter
  const kernel = source.kernel ?? textOf(named)
  const language = !kernel && cells.some((cell) => cell.language === 'r') ? 'r' : cells[0]?.language
  if (language === undefined) return undefined

  const pieces = steps.flatMap((step): Piece[] => {
    const {cell, inlines, fenced} = step
    // knitr runs other languages itself.
    const isKnown =
      cell?.language === language ||
      (language === 'r' && !kernel && cells.some((other) => other === cell))
    if (cell) return isKnown && !isOff(cell.options.eval) ? [{step}] : []
    return fenced
      ? []
      : inlines.flatMap((inline) => ((inline.language ?? 'r') === language ? {step, inline} : []))
  })
  return pieces.length > 0
    ? {pieces, folder, language, kernel, defaults: defaultsFor(run, source)}
    : undefined
}

/** Text stays text. Numbers stay as they are, since they may stand in a formula. */
function inlineText([output]: Output[] = []): string {
  if (!output) return ''
  return output.type === 'markdown'
    ? output.value
    : output.value.replace(/[\\`*_[\]<>$@~^{}|#]/g, '\\$&')
}
