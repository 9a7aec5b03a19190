// Brings the tracked changes and comments of a Word file back into the sources that it was made from.
import type {Extension, Reporter, Run} from '@snekdown/core'
import {createTwoFilesPatch, FILE_HEADERS_ONLY} from 'diff'
import {findFaults, type Item} from './check.ts'
import {readDocx} from './docx/read.ts'
import {applyEdits} from './edit/write.ts'
import {Planner} from './plan.ts'
import {report} from './report.ts'
import {type Current, readCurrent} from './source/current.ts'
import {addLabels, type Leaf, separateText} from './source/labels.ts'

export {rules} from './rules.ts'

export interface Request {
  /** The returned file. */
  path: string
  bytes: Uint8Array
  accept: boolean
  reporter: Reporter
  /**
   * Make a Word file of the document, with its changes accepted and with `files` in place of those
   * on disk. It calls `onResolved` before the writer, and gives nothing after an error.
   */
  build(
    files: ReadonlyMap<string, string>,
    extension: Extension,
    onResolved: (run: Run) => void
  ): Promise<Uint8Array | undefined>
}

export interface Merged {
  files: {path: string; before: string; after: string}[]
  patch: string
  changes: number
  comments: number
  present: number
}

/** Nothing is written. Gives nothing if the document has an error. */
export async function mergeReview(request: Request): Promise<Merged | undefined> {
  const returned = readDocx(request.bytes)
  const current = await buildCurrent(request, [])
  if (!current) return undefined
  const planner = new Planner(returned, current)

  for (;;) {
    const plan = planner.plan()
    const items = [...plan.made, ...plan.written]
    const faults = await findFaults(current, items, (some) => buildCurrent(request, some))
    for (const item of faults) planner.distrust(item)
    if (faults.length > 0) continue

    report(request.reporter, request.path, current, planner, plan)
    const files = filesOf(items, request.accept)
    const patches = files.map(({path, before, after}) => {
      const name = request.reporter.name(path)
      return createTwoFilesPatch(name, name, before, after, '', '', {
        headerOptions: FILE_HEADERS_ONLY
      })
    })
    const [changes, comments] = [plan.made.length, plan.written.length]
    return {files, patch: patches.join(''), changes, comments, present: planner.present}
  }
}

function filesOf(items: readonly Item[], accept: boolean): Merged['files'] {
  const texts = applyEdits(
    items.flatMap(({edits}) => edits),
    accept
  )
  return [...texts]
    .map(([{path, text, byteOrderMark}, edited]) => ({
      path,
      before: byteOrderMark + text,
      after: byteOrderMark + edited
    }))
    .filter(({before, after}) => before !== after)
}

async function buildCurrent(
  {build, accept}: Request,
  items: readonly Item[]
): Promise<Current | undefined> {
  const files = new Map(filesOf(items, accept).map(({path, after}) => [path, after]))
  let resolved: [Run, Leaf[]] | undefined
  const docx = await build(files, separateText, (run) => {
    resolved = [run, addLabels(run.tree)]
  })
  return docx && resolved && readCurrent(resolved[0], docx, resolved[1])
}
