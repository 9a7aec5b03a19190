import type {Job} from '@snekdown/compiler'
import {coreRules, Problem} from '@snekdown/core'
import type {SnekDrawing} from '@snekdown/model'
import {rememberDrawing} from '../remember.ts'
import {rules} from '../rules.ts'
import {drawingOf} from './figure.ts'
import {readData} from './files.ts'
import {type Diagram, findDiagrams, type Line} from './find.ts'
import {installedStamp, kinds} from './kinds.ts'
import {DiagramError, type DiagramKind} from './protocol.ts'
import {scriptOf} from './script.ts'
import {DrawingThread} from './thread.ts'

type DrawingJob = Pick<Job, 'run' | 'cache'>

/** Replace diagrams in the document's tree by drawings. What cannot be drawn is reported. */
export async function drawDiagrams(job: DrawingJob): Promise<void> {
  const {run} = job
  const thread = new DrawingThread(run.limits)
  const stamps = new Map<DiagramKind, string | undefined>()

  try {
    for (const [index, diagram] of findDiagrams(run).entries()) {
      // Stop after one time-out, or a document could make the build wait that long for each diagram.
      if (run.file.messages.at(-1)?.ruleId === coreRules['limit-exceeded'].id) return
      const {kind} = diagram
      if (!stamps.has(kind)) {
        stamps.set(kind, undefined)
        try {
          stamps.set(kind, installedStamp(kind))
        } catch (error) {
          report(job, error, diagram, [])
        }
      }
      const stamp = stamps.get(kind)
      const lines = stamp && (await scriptOf(run, diagram))
      if (!lines) continue

      try {
        const text = lines.map((line) => line.text).join('\n')
        const svg = await drawOrRecall(job, thread, diagram, text, stamp)
        replace(diagram, await drawingOf(run, diagram, svg, `snek-diagram-${index + 1}`))
      } catch (error) {
        report(job, error, diagram, lines)
      }
    }
  } finally {
    thread.close()
  }
}

/** As in Quarto, a cell that cannot be drawn fails no build. It stays code. */
const isOptional = (kind: DiagramKind): boolean => kind === 'mermaid'

export function drawOrRecall(
  {cache, run}: DrawingJob,
  thread: DrawingThread,
  {kind, folders}: Pick<Diagram, 'kind' | 'folders'>,
  text: string,
  stamp: string
): Promise<string> {
  return rememberDrawing(
    cache,
    [kind, stamp, text],
    (url) => readData(run, url, folders),
    (read) => thread.draw(kind, text, read)
  )
}

function replace({node, parent, index}: Diagram, drawing: SnekDrawing): void {
  parent.children[index] = {...drawing, id: node.id, data: node.data, position: node.position}
}

function report({run}: DrawingJob, error: unknown, diagram: Diagram, lines: readonly Line[]): void {
  const {kind, site} = diagram
  if (error instanceof DiagramError) {
    const line = error.line === undefined ? undefined : (lines[error.line - 1] ?? lines.at(-1))
    const detail = error.message.replace(/\s+/g, ' ').trim().slice(0, 300)
    const reason = `Cannot draw this ${kinds[kind].name}: ${detail}`
    const severity = isOptional(kind) ? 'warning' : 'error'
    run.report({...rules['diagram-invalid'], severity}, reason, line?.site ?? site)
    return
  }
  // The loader names the file that it could not read; point at the line that asks for it.
  const name = error instanceof Problem && /`(?:[^`]*\/)?([^`]+)`/.exec(error.message)?.[1]
  const asking = name ? lines.find(({text}) => text.includes(`${name}"`)) : undefined
  run[isOptional(kind) ? 'reportUnusable' : 'reportProblem'](error, asking?.site ?? site)
}
