import {mkdirSync, renameSync, rmSync, writeFileSync} from 'node:fs'
import {reasonOf} from '@snekdown/core'
import {dirname} from 'pathe'
import type {Job} from './job.ts'
import {rules} from './rules.ts'

/** Write the companions, then the output. What goes wrong is reported on the document. */
export function writeOutputs(
  {document, output, companions}: Job,
  value: string | Uint8Array
): void {
  for (const [path, content] of [...companions, [output, value] as const]) {
    const site = {source: {path, text: ''}}
    if (document.loader.dependencies.has(path)) {
      document.report(
        rules['output-is-input'],
        'The output is one of the inputs. Name another',
        site
      )
      return
    }
    try {
      writeAtomically(path, content)
    } catch (error) {
      document.report(rules['output-unwritable'], `Cannot write: ${reasonOf(error)}`, site)
      return
    }
  }
}

/** A reader sees the old file or the new one, never a part. */
export function writeAtomically(path: string, content: string | Uint8Array): void {
  const temporary = `${path}.${process.pid}-${Math.random().toString(36).slice(2)}.tmp`
  mkdirSync(dirname(path), {recursive: true})
  try {
    writeFileSync(temporary, content, {flag: 'wx'})
    renameSync(temporary, path)
  } catch (error) {
    rmSync(temporary, {force: true})
    throw error
  }
}
