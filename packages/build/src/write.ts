import {accessSync, constants, readFileSync, writeFileSync} from 'node:fs'
import type {Job} from '@snekdown/compiler'
import {
  followLinks,
  realLocation,
  removeAbandonedFor,
  removeAbandonedIn,
  type StagedFile,
  stage,
  systemReason
} from '@snekdown/compiler'
import {outputPlanOf, Problem, siteFilesFolder} from '@snekdown/core'
import {dirname, join} from 'pathe'
import type {Backups} from './backups.ts'
import {isOnDisk, isStream, type OutputFile, statOf} from './files.ts'
import {guardAgainstEscaping, guardAgainstOverwriting} from './guards.ts'
import {Inventory} from './inventory.ts'
import {rules, unwritable} from './rules.ts'

/**
 * Write the companions, `extras` and the output: all are ready on disk before the first replaces
 * anything. What goes wrong is reported on the document.
 */
export function writeOutputs(
  job: Job,
  value: OutputFile[1],
  extras: OutputFile[],
  backups: Backups
): void {
  const {run, output} = job
  const claim = guardAgainstOverwriting(job)
  const confine = guardAgainstEscaping(job)
  const staged = new Map<string, StagedFile>()
  let current = output

  try {
    const beside: OutputFile[] = isStream(output) ? [] : [...job.companions]
    const inventory = job.isSite
      ? new Inventory(dirname(output), [[output, value], ...beside])
      : undefined
    if (inventory) beside.push(inventory.file)
    const companions = beside.filter((file) => !isOnDisk(file))
    const main: OutputFile[] = [...extras, [output, value]]
    for (const file of [...companions, ...main]) {
      const [path, content] = file
      current = path
      if (!extras.includes(file)) confine(path)
      if (!isStream(path)) claim(path)
      staged.set(path, stageOutput(path, content))
    }
    const replaced = [...companions, ...main].filter(([path]) => !isStream(path))
    // A site keeps its own record, which holds on another machine too.
    const recorded = inventory ? replaced.filter((file) => extras.includes(file)) : replaced
    const isOurs = (old: Buffer): boolean =>
      inventory?.wrote(current, old) || backups.wrote(realLocation(current), old)
    for (const file of replaced) {
      current = file[0]
      keepOldContent(job, file, backups, isOurs)
    }
    for (const [path, file] of staged) {
      current = path
      file.commit()
    }
    for (const [path, content] of recorded) {
      backups.record(realLocation(path), content, run.entry.path)
    }
    removeLeftovers(job, [...beside, ...main])
    inventory?.removeUnneeded(job)
  } catch (error) {
    for (const file of staged.values()) file.discard()
    const problem = error instanceof Problem ? error : unwritable(systemReason(error))
    run.reportProblem(problem, {source: {path: current, text: ''}})
  }
}

/** Remove the temporary files of a killed build. Other builds may share the output's folder. */
function removeLeftovers({output, isSite}: Job, files: readonly OutputFile[]): void {
  if (isSite) {
    removeAbandonedIn(dirname(output))
    removeAbandonedIn(join(dirname(output), siteFilesFolder), {recursive: true})
  }
  const paths = files.map(([path]) => path).filter((path) => !isStream(path))
  removeAbandonedFor(paths.map(followLinks))
}

/** Copy a file that no build wrote, or that was edited since, and say where the copy is. */
function keepOldContent(
  {run, output}: Job,
  file: OutputFile,
  backups: Backups,
  isOurs: (old: Buffer) => boolean
): void {
  const [path] = file
  if (!statOf(path)?.size || isOnDisk(file)) return
  const old = readFileSync(path)
  if (isOurs(old)) return

  if (path === output && outputPlanOf(run).matchesImport) {
    const reason =
      "This file matches an import's pattern and no build here wrote it, so it was not overwritten. Name another output, or delete it"
    throw new Problem(rules['output-is-input'], reason)
  }
  const reason = `No build here wrote the file that this output replaces. A copy of it is at \`${backups.keep(path, old)}\``
  run.report(rules['output-replaced'], reason, {source: {path, text: ''}})
}

export function stageOutput(path: string, content: OutputFile[1]): StagedFile {
  if (isStream(path)) return {commit: () => writeFileSync(path, content, {flag: 'a'}), discard() {}}
  const old = statOf(path)
  if (old?.isDirectory()) throw unwritable('it is a folder')
  // A rename would replace a read-only file.
  if (old) accessSync(path, constants.W_OK)
  return stage(followLinks(path), content, old)
}
