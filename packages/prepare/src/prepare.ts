import {checkWorksAreListed} from '@snekdown/bibliography/toolkit'
import type {Job} from '@snekdown/compiler'
import {lower, lowerForHtml, presentationOf, type Run, runTask} from '@snekdown/core'
import type {Root} from 'mdast'
import {drawingFigure} from './diagrams/to-hast.ts'
import {documentOf, type PreparedDocument} from './document.ts'
import {withoutForeignNodes} from './foreign-nodes.ts'
import {removeHidden} from './hidden/index.ts'
import {readHtml} from './html/index.ts'
import {removeUncalledNotes} from './notes.ts'
import type {Capabilities, Writer} from './writer.ts'

/** Make one format of a resolved document. Whatever goes wrong is in the run's messages. */
export async function runWriter(
  job: Job,
  {capabilities, write}: Writer
): Promise<string | Uint8Array> {
  try {
    return await write(await prepare(job, capabilities))
  } catch (error) {
    return job.run.reportProblem(error, {source: job.run.entry}) ?? ''
  }
}

/** The one way from a resolved document to a writer. */
async function prepare(job: Job, can: Capabilities): Promise<PreparedDocument> {
  const {run} = job
  if (can.needsWorksListed) checkWorksAreListed(run)
  if (!can.hiding) {
    await runTask(removeHidden(run))
    removeUncalledNotes(run.tree)
  }
  if (can.drawings && (presentationOf(run).hasDiagrams || run.settings.get('features.diagrams'))) {
    await (await import('./diagrams/draw.ts')).drawDiagrams(job)
  }
  if (can.drawings && presentationOf(run).hasTikz) {
    await (await import('./diagrams/tikz.ts')).drawTikz(job)
  }
  if (can.drawings && presentationOf(run).hasCharts) {
    await (await import('./charts/draw.ts')).drawCharts(job)
  }
  const tree = lowered(run, can)
  const document = documentOf(job, can.html ? tree : await readHtml(run, tree))
  const needs = can.images?.(document)
  if (needs) {
    const {prepareTreeImages} = await import('./images/in-tree.ts')
    Object.assign(document, await prepareTreeImages(document, needs))
  }
  return document
}

function lowered(run: Run, {lowering, lowerings = {}, keeps = []}: Capabilities): Root {
  if (lowering === 'html')
    return lowerForHtml(run, {fallback: {snekDrawing: drawingFigure, ...lowerings}})
  const overrides = Object.fromEntries(keeps.map((type) => [type, () => undefined]))
  const tree = lower(run, run.tree, lowering, {fallback: lowerings, overrides})
  const children = tree.children.filter(({type}) => !['yaml', 'toml'].includes(type))
  return withoutForeignNodes(run, {...tree, children})
}
