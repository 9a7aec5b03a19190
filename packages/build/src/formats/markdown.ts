import type {Job} from '../job.ts'

export async function renderMarkdown(job: Job): Promise<string> {
  return job.document.entry.text
}
