// What a build must not write to. Each guard gives a function that throws a `Problem` for such a path.

import {realpathSync} from 'node:fs'
import type {Job} from '@snekdown/compiler'
import {realLocation} from '@snekdown/compiler'
import {coreRules, isInside, outputPlanOf, Problem} from '@snekdown/core'
import {dirname, extname, normalize} from 'pathe'
import {isStream, statOf} from './files.ts'
import {rules, unwritable} from './rules.ts'

type Guard = (path: string) => void

/** Refuses an input, and a file that it was given before. */
export function guardAgainstOverwriting({run}: Job): Guard {
  const {entry, loader, reporter} = run
  const paths = [...loader.dependencies, entry.path ?? []].flat()
  const inputs = new Map(paths.map((path) => [identityOf(path), path]))
  const claimed = new Set<string>()

  return (path) => {
    const identity = identityOf(path)
    const input = inputs.get(identity)
    if (input !== undefined) {
      const what = input === path ? 'an input' : `the input \`${reporter.name(input)}\``
      const reason = `This file is ${what}, so it was not overwritten. Name another output`
      throw new Problem(rules['output-is-input'], reason)
    }
    if (claimed.has(identity)) throw unwritable('two results of the build have this name')
    claimed.add(identity)
  }
}

/** The same for every name of one file, through symbolic links and hard links. */
function identityOf(path: string): string {
  const stats = statOf(path)
  return stats?.ino ? `${stats.dev}:${stats.ino}` : path
}

/**
 * Refuses a path that links lead out of the root, where the project chose it and not the user: in
 * a config file or, in safe mode, in any way. The user's own choice of folder counts as inside.
 */
export function guardAgainstEscaping({run, output, isSite}: Job): Guard {
  const {chosen, output: configured} = outputPlanOf(run)
  const isConfigured = !chosen && configured !== undefined
  const {safe} = run.options
  const folders = [
    run.loader.root,
    ...(isConfigured ? [] : [chosen ? dirname(output) : run.folder])
  ]

  return (path) => {
    if (!(safe || isConfigured) || (chosen && !isSite && path === output)) return
    const real = isStream(path) ? normalize(realpathSync.native(path)) : realLocation(path)
    const isOutside = !folders.some((folder) => isInside(realLocation(folder), real))
    // Inside the root, a link could still put a stranger's text into a script or a Git hook.
    const isDisguised = safe && extname(real) !== extname(path)
    if (!isOutside && !isDisguised) return
    const where = isOutside ? 'out of the root folder' : 'to another kind of file'
    throw new Problem(
      coreRules['outside-root'],
      `A link leads from this output ${where}: \`${run.reporter.name(real)}\`. Remove the link, or name the output on the command line`
    )
  }
}
