import {
  isInside,
  isTable,
  outputPlanOf,
  type Run,
  reasonOf,
  type Source,
  stemOf,
  type Table,
  urlFrom
} from '@snekdown/core'
import {dirname, join, relative} from 'pathe'
import {hasDrawnWidget} from '../outputs/widgets.ts'
import {cellProjectOf, librariesFolder} from '../project.ts'
import {rules} from '../rules.ts'
import {isHashOf} from './hash.ts'

/** A document as an engine has left it. */
export interface Frozen {
  markdown: string
  /** Whether the file has not changed since. */
  isCurrent: boolean
  /** The tags that load what its widgets need, if that is stored too. */
  libraries?: string | undefined
}

/** Quarto stores results for each format. We can show most of those for HTML, and few for LaTeX. */
const formats = ['html', 'epub', 'docx', 'odt', 'md', 'typ', 'tex']

/** The folder of a file's results and figures. */
export function freezeFolder(run: Run, path: string): string {
  const {folder: project} = cellProjectOf(run)
  const base = isInside(project, path) ? project : dirname(path)
  return join(base, '_freeze', relative(base, dirname(path)), stemOf(path))
}

/** The stored results of a file: current ones if there are any. */
export function loadFrozen(run: Run, path: string, text: string): Frozen | undefined {
  const {loader} = run
  const folder = join(freezeFolder(run, path), 'execute-results')
  const read = (format: string): Frozen | undefined => {
    const file = loader.findDefault(`${format}.json`, folder)
    const data = file === undefined ? undefined : parse(run, loader.readText(file))
    return data && thaw(run, path, data.result, isHashOf(data.hash, text))
  }
  let best: Frozen | undefined
  for (const format of formats) {
    const frozen = read(format)
    if (!best || frozen?.isCurrent) best = frozen
    if (best?.isCurrent) break
  }
  // What was made for a PDF has pictures in the place of widgets, and the code's own choices for it.
  const isForWeb = /is_(?:html|latex)_output/.test(text) || hasDrawnWidget(best?.markdown ?? '')
  const isPdf = ['pdf', 'typst', 'latex'].includes(outputPlanOf(run).target ?? '')
  const printed = isPdf && isForWeb ? read('tex') : undefined
  return printed && (printed.isCurrent || !best?.isCurrent) ? printed : best
}

export function thaw(
  run: Run,
  path: string,
  {markdown, preserve, includes}: Table,
  isCurrent: boolean
): Frozen {
  const figures = urlFrom(dirname(path), freezeFolder(run, path))
  // knitr sets HTML aside under a key, so that Pandoc leaves it alone.
  const kept = isTable(preserve) ? preserve : {}
  const whole = String(markdown)
    .replace(/preserve[\da-f]{16}/g, (key) => {
      const html = kept[key] ?? key
      delete kept[key]
      return String(html)
    })
    .replace(/\r\n?/g, '\n')
  const placed = whole.split(`${stemOf(path)}_files/`).join(`${figures}/`)
  return {markdown: placed, isCurrent, libraries: librariesIn(run, includes)}
}

function librariesIn(run: Run, includes: unknown): string | undefined {
  const tags = isTable(includes) ? Object.values(includes).flat().join('\n') : ''
  const folder = librariesFolder(run)
  if (tags.includes('site_libs/') && run.loader.kind(folder) !== 'folder') return undefined
  const url = urlFrom(run.folder, folder)
  return tags.replace(/(?<=")(?:\.\.\/)*site_libs(?=\/)/g, () => url) || undefined
}

function parse(run: Run, source: Source): {hash: unknown; result: Table} | undefined {
  let cause = 'it has no `markdown`'
  try {
    const {hash, result}: Table = Object(JSON.parse(source.text))
    if (isTable(result) && typeof result.markdown === 'string') return {hash, result}
  } catch (error) {
    cause = reasonOf(error).split('\n')[0] ?? ''
  }
  const reason = `These stored results cannot be read (${cause}). Build with \`--execute\` to replace them`
  run.report(rules['freeze-invalid'], reason, {source})
  return undefined
}
