import {foldKey, type Limits, limitProblem, type Run} from '@snekdown/core'
import type {Plans} from './check.ts'
import type {Plan, Use} from './plan.ts'

/** What one use of a template is given. */
interface Scope {
  /** The length of each argument. */
  lengths: ReadonlyMap<string, number>
  content?: Content | undefined
}

interface Content {
  expansions: number
  sourceBytes: number
  nesting: number
  /** Whether the content was inserted already. Only later copies count against the limit. */
  placed: boolean
}

/**
 * Go through the expansion without making a node, so that one that would be too large costs no
 * memory. Returns whether it is within the limits.
 */
export function measure(run: Run, entry: Plan, plans: Plans): boolean {
  const {limits} = run
  const total = {expansions: 0, sourceBytes: 0}
  let allowed = true

  measurePlan(entry, {lengths: new Map()}, 0)
  return allowed

  /** Returns how deep the result nests. */
  function measurePlan(plan: Plan, {lengths, content}: Scope, depth: number): number {
    let {nesting} = plan
    total.sourceBytes += plan.bytes
    for (const [name, {count}] of plan.slots) total.sourceBytes += count * (lengths.get(name) ?? 0)

    const slot = plan.slots.get('content')
    if (slot && content) {
      const copies = content.placed ? slot.count : slot.count - 1
      content.placed = true
      total.expansions += copies * content.expansions
      total.sourceBytes += copies * content.sourceBytes
      nesting = Math.max(nesting, slot.nesting + content.nesting)
    }

    for (const use of plan.uses) {
      if (allowed) nesting = Math.max(nesting, measureUse(use, {lengths, content}, depth))
    }
    return nesting
  }

  function measureUse(use: Use, outer: Scope, depth: number): number {
    const plan = plans.get(use.template)
    if (!plan || !isWithin(use, 'depth', depth + 1)) return 0
    total.expansions++

    const before = {...total}
    const nesting = use.content ? measurePlan(use.content, outer, depth + 1) : 0
    const content = use.content && {
      expansions: total.expansions - before.expansions,
      sourceBytes: total.sourceBytes - before.sourceBytes,
      nesting,
      placed: false
    }
    const lengths = new Map(
      use.pairs.map(({key, value}): [string, number] => [
        key,
        typeof value === 'object'
          ? (outer.lengths.get(foldKey(value.name)) ?? value.raw.length)
          : String(value).length
      ])
    )

    const deepest =
      use.nesting + Math.max(nesting, measurePlan(plan, {lengths, content}, depth + 1))
    isWithin(use, 'expansions', total.expansions)
    isWithin(use, 'sourceBytes', total.sourceBytes)
    isWithin(use, 'nesting', deepest)
    return deepest
  }

  /** Only the first limit that is passed is reported. */
  function isWithin({site}: Use, name: keyof Limits, amount: number): boolean {
    if (allowed && amount > limits[name]) {
      run.reportProblem(limitProblem(limits, name), site)
      allowed = false
    }
    return allowed
  }
}
