import {foldKey, type Run} from '@snekdown/core'
import {reportUnknownKey} from '@snekdown/metadata/toolkit'
import type {Template} from './library.ts'
import {type Plan, withContent} from './plan.ts'
import {rules} from './rules.ts'

export type Plans = ReadonlyMap<Template, Plan>

/** Bounds the suggestions, since each one goes through every name in the template. */
const mostHints = 50

/** Report each template that leads back to itself, used or not. Returns whether there is any. */
export function reportCycles(run: Run, plans: Plans): boolean {
  const done = new Set<Template>()
  const chain: Template[] = []
  let found = false

  for (const template of plans.keys()) visit(template)
  return found

  function visit(template: Template): void {
    const plan = plans.get(template)
    // Stop at the depth limit; measuring reports it.
    if (!plan || done.has(template) || chain.length > run.limits.depth) return
    chain.push(template)

    for (const use of withContent(plan).flatMap(({uses}) => uses)) {
      const start = chain.indexOf(use.template)
      if (start < 0) visit(use.template)
      else {
        const names = [...chain.slice(start), use.template].map(({name}) => name)
        const reason = `The template \`${use.template.name}\` uses itself: ${names.join(' → ')}`
        run.report(rules['template-cycle'], reason, use.site)
        found = true
      }
    }

    chain.pop()
    done.add(template)
  }
}

/** Report the arguments for which their template has no place. */
export function reportUnusedArguments(run: Run, entry: Plan, plans: Plans): void {
  const slots = new Map<Template, Set<string>>()
  let hints = 0
  for (const [template, plan] of plans) {
    slots.set(template, new Set(withContent(plan).flatMap((part) => [...part.slots.keys()])))
  }

  for (const {uses} of [entry, ...plans.values()].flatMap(withContent)) {
    for (const {template, pairs, site} of uses) {
      const known = slots.get(template) ?? new Set()
      for (const {key} of pairs.filter((pair) => !known.has(foldKey(pair.key)))) {
        if (known.size > mostHints && hints++ >= mostHints) return
        reportUnknownKey(run, key, [...known], site)
      }
    }
  }
}
