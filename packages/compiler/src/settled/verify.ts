// Blocks are left out on trust, and the finished run shows whether that was right.
import {isDeepStrictEqual} from 'node:util'
import {coreRules, type Run} from '@snekdown/core'
import {tiesOf} from '@snekdown/math/toolkit'
import {contextOf, givenOf, type Settled} from './memory.ts'
import {sightingsOf} from './sightings.ts'

/** Whether the run would have made of the blocks that it left out what an earlier one did. */
export function staysSettled(run: Run, settled: Settled): boolean {
  const {files, standIns} = givenOf(run)
  if (standIns.size === 0) return true
  return (
    isDeepStrictEqual(contextOf(run), settled.context) &&
    [...run.loader.reused].every((path) => !files.get(path)?.leftOut.size) &&
    standAtTop(run) &&
    haveSameMacros(run, settled) &&
    // The limit on macro expansion grows with each formula, so with all of them it may hold.
    !run.file.messages.some(({ruleId}) => ruleId === coreRules['limit-exceeded'].id)
  )
}

/** No stand-in was dropped, or put into another block. */
function standAtTop(run: Run): boolean {
  const atTop = run.tree.children.filter(({type}) => type === 'snekSettled')
  return atTop.length === givenOf(run).standIns.size
}

function haveSameMacros(run: Run, settled: Settled): boolean {
  const all = tiesOf(run).definitions
  const firstChange = all.findIndex((text, index) => text !== settled.definitions[index])

  return [...givenOf(run).standIns].every(([standIn, blocks]) => {
    const count = sightingsOf(run).standIns.get(standIn) ?? 0
    const areSame = firstChange < 0 || count <= firstChange
    return blocks.every(
      ([, {definitions}]) => definitions === undefined || (areSame && definitions === count)
    )
  })
}
