import {isInside, nodeFileSystem, Problem, type Run, resolve} from '@snekdown/core'
import {markChanges, revisionFileSystem, rules} from '@snekdown/diff'
import {hiddenMarkdown} from '@snekdown/prepare'
import {withDialects} from '@snekdown/remark/toolkit'
import {dirname, relative} from 'pathe'
import {type BuildResult, resultOf, runJob, write} from './build.ts'
import {compileRun} from './compile/run.ts'
import type {BuildOptions} from './options.ts'

export interface DiffOptions extends Omit<BuildOptions, 'value'> {
  input: string
  /** The entry of the earlier version, or a git revision of `input`. */
  old: string
}

/** Build the input with what has changed since an earlier version marked, and write the result. */
export async function diff({old, ...given}: DiffOptions): Promise<BuildResult> {
  // Marks that were typed would pass for changes between the versions.
  const options = {...given, settings: {...given.settings, review: {show: 'final' as const}}}
  const outcome = await runJob(options, {
    async amend(run, cache, hints) {
      const source = run.attempt({source: run.entry}, () => locateOld(old, options))
      if (!source) return
      const earlier = withDialects({...options, ...source, execute: false, onProgress: undefined})
      const before = await compileRun(earlier, cache, {...hints, extensions: [hiddenMarkdown]})
      if (!isUsable(before, run)) return
      await markChanges(before, run)
      // The output may replace no file of either version.
      if (!source.fileSystem) {
        for (const path of before.loader.dependencies) run.loader.dependencies.add(path)
      }
    }
  })
  return resultOf(write(outcome))
}

function locateOld(
  old: string,
  {input, cwd = process.cwd(), root, safe}: Omit<DiffOptions, 'old'>
): BuildOptions {
  const path = resolve(cwd, old)
  if (nodeFileSystem.stat(path)?.kind === 'file') {
    // A copy of the whole project has its entry at the same place below its root.
    const place = `/${relative(cwd, resolve(cwd, input))}`
    const isCopy = !root && !safe && !isInside(cwd, path) && path.endsWith(place)
    return {input: old, root: isCopy ? path.slice(0, 1 - place.length) : root}
  }
  if (safe) {
    const reason = `\`${old}\` is no file. Safe mode does not run git, which a repository can tell to run other programs`
    throw new Problem(rules['diff-old-missing'], reason)
  }
  // git knows files by their real paths.
  const {realPath} = nodeFileSystem
  const entry = realPath(resolve(cwd, input))
  return {input: entry, cwd: realPath(cwd), fileSystem: revisionFileSystem(old, dirname(entry))}
}

/** Nobody can mend the past, so a mistake in it stops the comparison only if nothing was read. */
function isUsable(old: Run, run: Run): boolean {
  const error = old.file.messages.find(({fatal}) => fatal)
  if (!error) return true
  const isRead = old.tree.children.length > 0
  const reason = isRead
    ? `The old version has an error, so text that it had may show as added. ${error}`
    : `Cannot read the old version. ${error.reason}`
  run.report(rules[isRead ? 'diff-old-invalid' : 'diff-old-missing'], reason, {source: run.entry})
  return isRead
}
