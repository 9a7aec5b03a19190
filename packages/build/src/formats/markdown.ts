import {keepsText} from '../destination.ts'
import type {Job} from '../job.ts'

export async function renderMarkdown(job: Job): Promise<string> {
  if (keepsText(job.options)) return job.document.entry.text
  return (await import('../markdown/write.ts')).writeGfm(job)
}
