// The package bussproofs, whose commands build a derivation on a stack.
import {countCopy, defineState} from '@snekdown/core'
import type {PhrasingContent} from 'mdast'
import {formula} from '../syntax/text/math.ts'
import {byName, type Call} from './call.ts'
import type {TexContext} from './text.ts'

/** The labels and the line are those of the next inference. */
const proofOf = defineState(() => ({trees: [] as string[], left: '', right: '', hasLine: true}))

const premises = byName({
  'AxiomC AXC': 0,
  'UnaryInfC UIC': 1,
  'BinaryInfC BIC': 2,
  'TrinaryInfC TIC': 3,
  QuaternaryInfC: 4,
  QuinaryInfC: 5
})

/** Its arguments are text, and mostly nothing but a formula. */
const asMath = (tex: string): string => /^\s*\$([^$]*)\$\s*$/.exec(tex)?.[1] ?? `\\text{${tex}}`

/** Returns nothing for any other command. */
export function readProofStep(
  {name, groups: [argument]}: Call,
  {run, place}: TexContext
): PhrasingContent[] | undefined {
  const proof = proofOf(run)
  const count = premises.get(name)
  if (count !== undefined && argument !== undefined) {
    const above = proof.trees.splice(Math.max(0, proof.trees.length - count)).join('\\quad ')
    const bar = proof.hasLine ? '\\dfrac' : '\\genfrac{}{}{0pt}{0}'
    const tree = `${proof.left}${bar}{${above}}{${asMath(argument)}}${proof.right}`
    if (countCopy(run, tree.length, place)) proof.trees.push(count > 0 ? tree : asMath(argument))
    if (count > 0) Object.assign(proof, {left: '', right: '', hasLine: true})
  } else if (/^(?:(?:Left|Right)Label|[LR]L)$/.test(name) && argument !== undefined) {
    proof[name.startsWith('L') ? 'left' : 'right'] = `\\,{\\scriptstyle ${asMath(argument)}}\\,`
  } else if (name === 'noLine') proof.hasLine = false
  else if (/^(?:DisplayProof|DP)$/.test(name) && proof.trees.length > 0) {
    return [{...formula(proof.trees.splice(0).join('\\quad '), false), position: place.position}]
  } else return undefined
  return []
}
