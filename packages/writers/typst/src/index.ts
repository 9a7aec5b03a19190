import type {Job} from '@snekdown/compiler'
import {basename, dirname, extname, join} from 'pathe'
import {projectOf} from './project.ts'

/** Typst source. Its images go into a folder beside it. */
export async function renderTypst(job: Job): Promise<string> {
  const {run, output, alone, companions} = job
  try {
    const folder = alone ? undefined : `${basename(output, extname(output))}_files`
    const {source, files} = await projectOf(job, folder)
    if (!alone)
      for (const [path, bytes] of files) companions.set(join(dirname(output), path), bytes)
    return source
  } catch (error) {
    run.reportProblem(error, {source: run.entry})
    return ''
  }
}
