// The environments that a preamble declares.
import {defineState, kindsOf, type Run} from '@snekdown/core'
import {callsIn, isStarred, valueIn} from './call.ts'

/** Those of `\newtheorem` and its kin. Each is also a kind. */
export const theoremsOf = defineState(() => new Map<string, {unnumbered: boolean}>())

/** Those that frame their text, and those that show code. */
export const boxesOf = defineState(() => new Set<string>())
export const listingsOf = defineState(() => new Set<string>())

const declaration =
  /\\(?:newtheorem\*?|declaretheorem|newmdtheoremenv|newtcolorbox|newmdenv|lstnewenvironment)(?![a-z])/g

export function noteEnvironments(run: Run, tex: string): void {
  const kinds = kindsOf(run)
  for (const call of callsIn(tex, declaration)) {
    const [name = '', typed] = call.groups
    if (!/^\w+$/.test(name)) continue
    if (!call.name.includes('theorem')) {
      const declared = call.name.startsWith('lst') ? listingsOf : boxesOf
      declared(run).add(name)
      continue
    }
    const keys = call.options.join()
    const label =
      typed ?? valueIn(keys, '(?:name|title)') ?? name.replace(/^./, (first) => first.toUpperCase())
    if (/[\\{]/.test(label)) continue
    const shared = /\}\[(\w+)\]\{/.exec(call.value)?.[1] ?? valueIn(keys, '(?:sibling|numberlike)')
    const counter = shared && kinds.has(shared) ? (kinds.get(shared)?.counter ?? shared) : undefined
    kinds.set(name, {always: true, label, counter})
    theoremsOf(run).set(name, {unnumbered: isStarred(call) || valueIn(keys, 'numbered') === 'no'})
  }
}
