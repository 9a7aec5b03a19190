import {fixedDate} from '@snekdown/core'
import type {PreparedDocument, Writer} from '@snekdown/prepare'
import {capabilities} from './capabilities.ts'
import {reportMissingCharacters} from './characters.ts'
import {fontSettings, reportDiagnostics} from './diagnostics.ts'
import type {Engine} from './engine/protocol.ts'
import {builtInEngine} from './engine/thread.ts'
import {rareCharacters} from './fonts.ts'
import {inParts} from './parts.ts'

export const typesetPdf: Writer = {capabilities, write: typeset}

async function typeset(document: PreparedDocument): Promise<Uint8Array> {
  const engine = await chosenEngine()
  const project = (await import('./project.ts')).projectOf(document, 'files')
  if (document.hasErrors()) return new Uint8Array()

  const {source, files, cuts} = project
  const parts = inParts(source, cuts)
  const standard = document.settings.get('pdf.standard')
  const rare = new Set(source.match(rareCharacters))
  await reportMissingCharacters(document, rare, engine)
  const {pdf, diagnostics} = await engine({
    files: new Map([...files, ...parts.files]),
    standard,
    time: Math.floor((fixedDate() ?? new Date()).getTime() / 1000),
    needsFonts:
      rare.size > 0 || files.size > 0 || fontSettings.some((key) => document.settings.get(key))
  })
  const placed = diagnostics.map((one) => ({...one, places: one.places.map(parts.inWhole)}))
  reportDiagnostics(document, placed, project)
  return pdf ?? new Uint8Array()
}

async function chosenEngine(): Promise<Engine> {
  const program = process.env.SNEKDOWN_TYPST
  return program ? (await import('./engine/program.ts')).programEngine(program) : builtInEngine()
}
