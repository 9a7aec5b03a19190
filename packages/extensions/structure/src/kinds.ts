import {defineSetting, didYouMean, kindsOf, type Run, type Site, text} from '@snekdown/core'
import {rules} from './rules.ts'

const statements = [
  'theorem',
  'lemma',
  'corollary',
  'proposition',
  'definition',
  'example',
  'exercise',
  'remark'
]

const label = defineSetting('kinds.*.label', text, '')
const counter = defineSetting('kinds.*.counter', text, '')

export const kindSettings = [label, counter]

/** Follow the settings' `[kinds.NAME]`. Returns the kinds of statement, the built-in ones too. */
export function declareKinds(run: Run): string[] {
  const kinds = kindsOf(run)
  const labels = run.settings.each(label)
  const counters = run.settings.each(counter)
  const declared = new Set([...labels.keys(), ...counters.keys()])
  const added = [...declared].filter((name) => !kinds.has(name))
  const counted = new Set([...statements, ...added, 'figure', 'table', 'equation', 'listing'])

  for (const name of declared) {
    const known = kinds.get(name)
    const word =
      labels.get(name)?.value ?? known?.label ?? name.replace(/^./u, (first) => first.toUpperCase())
    kinds.set(name, {...known, label: word, counter: counterOf(name)})
  }
  return [...statements, 'proof', ...added]

  /** The kind at the end of a chain of `counter`s. */
  function counterOf(name: string): string | undefined {
    const chain = new Set([name])
    let current = name
    for (let link = counters.get(name); link; link = counters.get(current)) {
      const next = link.value.toLowerCase()
      // A fault further along the chain is reported at the kind that has it.
      if (!counted.has(next)) {
        const hint = didYouMean(next, counted) || `. Use one of ${[...counted].join(', ')}`
        return current === name
          ? report(`\`counter\` names \`${next}\`, which is no numbered kind${hint}`, link.site)
          : undefined
      }
      if (chain.has(next)) {
        const loop = [...chain, next].join(' → ')
        const site = counters.get(name)?.site ?? link.site
        return next === name
          ? report(`This \`counter\` leads in a circle: ${loop}. Leave it out for one kind`, site)
          : undefined
      }
      chain.add(next)
      current = next
    }
    return current
  }

  function report(reason: string, site: Site): undefined {
    run.report(rules['kind-invalid'], reason, site)
    return undefined
  }
}
