import {defineState, kindsOf, type Run} from '@snekdown/core'

/** The environments that `\newtheorem` has defined. Each is also a kind. */
export const theoremsOf = defineState(() => new Map<string, {unnumbered: boolean}>())

const definition = /^[^%\n]*?\\newtheorem(\*?)\{(\w+)\}(?:\[(\w+)\])?\{([^{}\\]+)\}/gm

export function noteTheorems(run: Run, tex: string): void {
  const kinds = kindsOf(run)
  for (const [, star, name = '', shared, label = ''] of tex.matchAll(definition)) {
    const counter = shared && kinds.has(shared) ? (kinds.get(shared)?.counter ?? shared) : undefined
    kinds.set(name, {always: true, label, counter})
    theoremsOf(run).set(name, {unnumbered: star === '*'})
  }
}
