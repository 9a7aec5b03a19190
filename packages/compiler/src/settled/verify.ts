// Blocks are left out on trust, and the finished run shows whether that was right.
import {isDeepStrictEqual} from 'node:util'
import {coreRules, type Run} from '@snekdown/core'
import {tiesOf} from '@snekdown/math/ties'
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
    // Each formula adds to the allowance of those after it.
    !run.file.messages.some(({ruleId}) => ruleId === coreRules['limit-exceeded'].id)
  )
}

/** No stand-in was dropped, copied or put into another block. */
function standAtTop(run: Run): boolean {
  const {standIns} = givenOf(run)
  const atTop = run.tree.children.filter(
    (node) => node.type === 'snekSettled' && standIns.has(node)
  )
  return atTop.length === standIns.size && sightingsOf(run).standIns.length === standIns.size
}

function haveSameMacros(run: Run, settled: Settled): boolean {
  const {definitions} = tiesOf(run)
  const firstChange = definitions.findIndex((text, index) => text !== settled.definitions[index])

  return sightingsOf(run).standIns.every(([standIn, count]) => {
    const areSame = firstChange < 0 || count <= firstChange
    const blocks = givenOf(run).standIns.get(standIn) ?? []
    return blocks.every(
      (it) => it.definitions === undefined || (areSame && it.definitions === count)
    )
  })
}
