import {coreRules, isInside, outputPlanOf, Problem, type Run, resolve} from '@snekdown/core'
import {dirname} from 'pathe'

interface OutputKey {
  key: string
  /** The kind of file, for a message. */
  what: string
  /** The file names that an untrusted configuration may write to. */
  safe: RegExp
}

/** Make a path that a configuration names the output, if it is inside the root. */
export function setOutput(
  run: Run,
  typed: string,
  folder: string,
  {key, what, safe}: OutputKey
): void {
  const output = resolve(folder, typed.replaceAll('\\', '/'))
  if (!mayWrite(run, output) || (run.options.safe && !safe.test(output))) {
    const reason = `\`${key}\` must be ${what} inside the root folder. Give \`${typed}\` as the output on the command line instead`
    throw new Problem(coreRules['outside-root'], reason)
  }
  outputPlanOf(run).output = output
}

function mayWrite({loader}: Run, output: string): boolean {
  if (!isInside(loader.root, output)) return false
  // A link on the way could lead out of the root, and then this throws.
  let existing = output
  while (!loader.kind(existing) && existing !== loader.root) existing = dirname(existing)
  if (loader.kind(existing)) loader.confine(existing)
  return true
}
