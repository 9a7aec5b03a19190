import {readFileSync, statSync} from 'node:fs'
import type {Job} from '@snekdown/compiler'
import {systemReason} from '@snekdown/compiler'
import {type Site, siteAt, splitLines} from '@snekdown/core'
import {type BuildResult, resultOf, runJob} from './build.ts'
import type {OutputFile} from './files.ts'
import type {BuildOptions} from './options.ts'
import {rules} from './rules.ts'

export interface CheckOptions extends Omit<BuildOptions, 'output' | 'depfile'> {
  /** An earlier output. It is an error if a build would now write something else there. */
  against?: string | undefined
}

/** Find all that is wrong with a document. Nothing is written. */
export async function check({against, ...options}: CheckOptions): Promise<BuildResult> {
  const isCheck = against === undefined
  const needsNoPdf = isCheck && options.format === 'pdf'
  const chooseWriter = needsNoPdf ? (await import('./pdf.ts')).choosePdfChecker : undefined
  const outcome = await runJob({...options, output: against}, {isCheck, chooseWriter})
  const {job, value} = outcome

  if (against !== undefined && value !== undefined) {
    for (const file of [[job.output, value] as const, ...job.companions]) compare(job, file)
  }
  return resultOf(outcome)
}

function compare({run}: Job, [path, content]: OutputFile): void {
  const report = (reason: string, site: Site = {source: {path, text: ''}}): void =>
    run.report(rules['output-stale'], `${reason}. Render it again`, site)

  let old: Buffer
  try {
    if (!statSync(path).isFile()) throw new Error('it is not a file')
    old = readFileSync(path)
  } catch (error) {
    report(`Cannot read this output: ${systemReason(error)}`)
    return
  }

  if (old.equals(Buffer.from(content))) return
  if (typeof content !== 'string') {
    report('This output is out of date')
    return
  }
  const text = old.toString()
  const onlyLineEnds = text.replaceAll('\r\n', '\n') === content.replaceAll('\r\n', '\n')
  const reason = onlyLineEnds
    ? 'This output has other line ends than a build gives it'
    : 'This output is out of date from here on'
  report(reason, siteAt({path, text}, ...firstDifference(text, content)))
}

function firstDifference(old: string, fresh: string): [line: number, column: number] {
  let index = 0
  while (index < old.length && old[index] === fresh[index]) index++
  const lines = splitLines(old.slice(0, index))
  return [lines.length, (lines.at(-1)?.length ?? 0) + 1]
}
