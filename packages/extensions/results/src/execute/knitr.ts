import type {Table} from '@snekdown/core'
import {blocksOf, fenced} from '../cells/scan.ts'
import {readOutputs} from '../freeze/stored.ts'
import {type Job, type Outcome, runScript} from './engine.ts'
import script from './knitr.R?raw'

export async function runKnitr(job: Job): Promise<Outcome> {
  const input = job.pieces.map(({step: {fenced: block}, inline}, index) => {
    const code = inline ? `\`r ${inline.code}\`` : fenced(block?.info ?? '', block?.value ?? '')
    return `\`r getOption("snekdown.begin")(${index})\`\n\n${code}\n\n`
  })
  const files = {
    'knit.R': script,
    'input.Rmd': input.join(''),
    'options.yml': `${JSON.stringify(chunkOptions(job.defaults))}\n`
  }
  const ifMissing = `R cells need R and knitr. Install R, and then run \`Rscript -e 'install.packages("knitr")'\``
  const result = await runScript(['Rscript'], files, job, ifMissing)

  const [, failed, reason = ''] = /^<!-- snekdown:failed (\d+) -->([\s\S]*)/.exec(result) ?? []
  if (failed) return {failed: Number(failed), reason}
  return result
    .split('<!-- snekdown:next -->')
    .slice(1)
    .map((text, index) => {
      const {inline} = job.pieces[index] ?? {}
      if (!inline) return readOutputs(blocksOf(text))
      return [{type: inline.language ? 'text' : 'markdown', value: text.trim()}]
    })
}

/** Quarto's options by knitr's names. For a whole document, `warning` covers messages too. */
function chunkOptions(defaults: Table): Table {
  const pairs = Object.entries({message: defaults.warning ?? true, ...defaults})
  return Object.fromEntries(
    pairs.map(([key, value]) => [key.replace('fig-dpi', 'dpi').replaceAll('-', '.'), value])
  )
}
