import type {Job} from '@snekdown/compiler'
import {coreRules, Problem} from '@snekdown/core'
import type {SnekDrawing} from '@snekdown/model'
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
        const svg = await drawOrRecall(job, thread, diagram, lines, stamp)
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

/** Which data a chart reads is known only once it is drawn, so that list is cached too. */
async function drawOrRecall(
  {cache, run}: DrawingJob,
  thread: DrawingThread,
  {kind, folders}: Diagram,
  lines: readonly Line[],
  stamp: string
): Promise<string> {
  const text = lines.map((line) => line.text).join('\n')
  const key = [kind, stamp, text]
  const data = new Map<string, Uint8Array>()
  const fullKey = (): (string | Uint8Array)[] => [...key, ...[...data].flat()]

  async function read(url: string): Promise<Uint8Array> {
    const bytes = data.get(url) ?? (await readData(run, url, folders))
    data.set(url, bytes)
    return bytes
  }

  const urls: string[] = JSON.parse(cache.get('chartdata', key)?.toString() ?? '[]')
  // A file that has gone may no longer be needed. If it is, drawing says so.
  for (const url of urls) await read(url).catch(() => undefined)
  const known = cache.get('diagram', fullKey())
  if (known) return known.toString()

  data.clear()
  const svg = await thread.draw(kind, text, read)
  if (data.size > 0) cache.set('chartdata', key, JSON.stringify([...data.keys()]))
  cache.set('diagram', fullKey(), svg)
  return svg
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
