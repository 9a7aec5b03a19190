import {isTable, platform, type Run, type Table} from '@snekdown/core'
import {isOn, printsMarkdown} from '../cells/cell.ts'
import {joined, readOutputs, tablesIn} from '../notebook/outputs.ts'
import type {Output} from '../outputs/output.ts'
import {type Job, type Outcome, runScript} from './engine.ts'
import script from './jupyter.py?raw'

export async function runJupyter(run: Run, job: Job): Promise<Outcome> {
  const {pieces, language, kernel = ''} = job
  const cells = pieces.map(({step: {cell}, inline}) => ({
    cell_type: 'code',
    source: inline?.code ?? cell?.code,
    metadata: {tags: isOn(cell?.options.error) ? ['raises-exception'] : []},
    outputs: [],
    execution_count: null
  }))
  const kernelspec = {name: kernel, display_name: kernel, language}
  const notebook = JSON.stringify({nbformat: 4, nbformat_minor: 4, metadata: {kernelspec}, cells})

  const chosen = platform.environment('QUARTO_PYTHON')
  const ifMissing =
    language === 'python'
      ? 'Python cells need Jupyter. Install it with `python3 -m pip install nbclient ipykernel`'
      : `Cells in \`${language}\` need Jupyter with a kernel for it. Install one, and \`python3 -m pip install nbclient\``
  const files = {'run_notebook.py': script, 'notebook.ipynb': notebook}
  const result: Table = JSON.parse(
    await runScript(chosen ? [chosen] : ['python3', 'python'], files, job, ifMissing)
  )

  if (result.failure !== undefined)
    return {failed: Number(result.last ?? 0), reason: joined(result.failure)}
  return tablesIn(result.cells).map(({outputs}, index) => {
    const cell = pieces[index]?.step.cell
    if (!cell) return inlineValue(outputs)
    return [{type: 'code', value: cell.code}, ...readOutputs(run, outputs, printsMarkdown(cell))]
  })
}

/** A value's Markdown if it has any, and else its text, which for a string has no quotes. */
function inlineValue(outputs: unknown): Output[] {
  const data = tablesIn(outputs).at(-1)?.data
  if (!isTable(data)) return []
  const markdown = joined(data['text/markdown'] ?? data['text/latex'])
  if (markdown) return [{type: 'markdown', value: markdown}]
  const value = joined(data['text/plain'])
    .replace(/^np\.\w+\((.*)\)$/, '$1')
    .replace(/^(["'])(.*)\1$/, '$2')
  return [{type: 'text', value}]
}
