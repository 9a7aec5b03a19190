import {defineState, type Reuse, type Run} from '@snekdown/core'
import type {Nodes} from 'mdast'

interface MathDependencies {
  /** The text of each preamble, once the run reads TeX. */
  preambles?: string[]
  /** Whether a formula defines a macro. */
  hasDefinitions: boolean
  /** The positions of the formulas that neither define, number nor refer to anything. */
  selfContained: Set<Nodes['position']>
}

export const mathDependencies = defineState(
  (): MathDependencies => ({hasDefinitions: false, selfContained: new Set()})
)

export const reuse: Reuse = {
  nodes: ['snekInlineMath', 'snekMath'],
  isLocal: (node) =>
    node.type === 'code' ? node.lang !== 'math' : node.type !== 'snekMath' || node.closed,
  wasLocal,
  context(run) {
    const {preambles, hasDefinitions} = mathDependencies(run)
    return {preambles, hasDefinitions}
  }
}

function wasLocal(formula: Nodes, run: Run): boolean {
  // MathJax's scripts are chosen by what the formulas hold.
  if (run.settings.get('features.include_mathjax')) return false
  // It may hold a placeholder.
  if ('value' in formula && formula.value.includes('[[')) return false
  const {selfContained, hasDefinitions} = mathDependencies(run)
  // What a command means then depends on the formulas before it.
  const mayUseMacro = hasDefinitions && 'value' in formula && /[\\~]/.test(formula.value)
  return selfContained.has(formula.position) && !mayUseMacro
}
