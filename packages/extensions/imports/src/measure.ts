import {coreRules, isUrl, type Limits, limitProblem, type Run} from '@snekdown/core'
import {relative} from 'pathe'
import type {Imported, Unit} from './plan.ts'

type Cost = Pick<Limits, 'depth' | 'expansions' | 'sourceBytes'>

/**
 * Break import cycles, and compute the size of the expansion before making it.
 * Returns whether that is within the limits.
 */
export function measure(run: Run, entry: Unit): boolean {
  const {limits} = run
  const costs = new Map<Unit, Cost>()
  const chain: Unit[] = []
  let allowed = true

  costOf(entry)
  return allowed

  function costOf(unit: Unit): Cost {
    const known = costs.get(unit)
    if (known) return known
    const cost: Cost = {depth: 0, expansions: 0, sourceBytes: unit.length}
    chain.push(unit)

    for (const [key, targets] of unit.imports) {
      const sound = targets.filter((target) => !closesCycle(target))
      unit.imports.set(key, sound)
      for (const target of sound) if (allowed) add(cost, target)
    }

    chain.pop()
    costs.set(unit, cost)
    return cost
  }

  function add(cost: Cost, target: Imported): void {
    const tooLong = chain.length > limits.depth
    const inner = 'unit' in target && !tooLong ? costOf(target.unit) : undefined
    cost.depth = Math.max(cost.depth, (inner?.depth ?? 0) + 1)
    cost.expansions += (inner?.expansions ?? 0) + 1
    cost.sourceBytes +=
      inner?.sourceBytes ??
      (target.type === 'code' || target.type === 'table' ? target.source.text.length : 0)

    const passed = tooLong
      ? 'depth'
      : (['depth', 'expansions', 'sourceBytes'] as const).find((name) => cost[name] > limits[name])
    if (!passed || !allowed) return
    run.reportProblem(limitProblem(limits, passed), target.request.site)
    allowed = false
  }

  function closesCycle(target: Imported): boolean {
    if (!('unit' in target) || !chain.includes(target.unit)) return false
    const names = [...chain.slice(chain.indexOf(target.unit)), target.unit].map(
      ({source: {path = ''}}) => (isUrl(path) ? path : relative(run.folder, path))
    )
    const reason = `These files import each other: ${names.join(' → ')}`
    run.report(coreRules['import-cycle'], reason, target.request.site)
    return true
  }
}
