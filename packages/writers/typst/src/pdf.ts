import type {Job} from '@snekdown/compiler'
import {fixedDate} from '@snekdown/core'
import {reportMissingCharacters} from './characters.ts'
import {fontSettings, reportDiagnostics} from './diagnostics.ts'
import type {Engine} from './engine/protocol.ts'
import {builtInEngine} from './engine/thread.ts'
import {rareCharacters} from './fonts.ts'
import {inParts} from './parts.ts'

export async function renderTypesetPdf(job: Job): Promise<Uint8Array> {
  try {
    return (await typeset(job)) ?? new Uint8Array()
  } catch (error) {
    job.run.reportProblem(error, {source: job.run.entry})
    return new Uint8Array()
  }
}

async function typeset(job: Job): Promise<Uint8Array | undefined> {
  const {run} = job
  const engine = await chosenEngine()
  const project = await (await import('./project.ts')).projectOf(job, 'files')
  if (run.file.messages.some(({fatal}) => fatal)) return undefined

  const {source, files, cuts} = project
  const parts = inParts(source, cuts)
  const standard = run.settings.get('pdf.standard')
  const rare = new Set(source.match(rareCharacters))
  await reportMissingCharacters(run, rare, engine)
  const {pdf, diagnostics} = await engine({
    files: new Map([...files, ...parts.files]),
    standard,
    time: Math.floor((fixedDate() ?? new Date()).getTime() / 1000),
    needsFonts: rare.size > 0 || files.size > 0 || fontSettings.some((key) => run.settings.get(key))
  })
  const placed = diagnostics.map((one) => ({...one, places: one.places.map(parts.inWhole)}))
  reportDiagnostics(run, placed, project)
  return pdf
}

async function chosenEngine(): Promise<Engine> {
  const program = process.env.SNEKDOWN_TYPST
  return program ? (await import('./engine/program.ts')).programEngine(program) : builtInEngine()
}
