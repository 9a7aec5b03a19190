import type {Limits} from '../options.ts'
import {rules} from '../rules.ts'
import {Problem} from './rule.ts'

const units: Record<keyof Limits, string> = {
  diagramSeconds: 'seconds for one diagram',
  depth: 'levels of imports or templates',
  expansions: 'expansions',
  sourceBytes: 'bytes of expanded source',
  nesting: 'levels of nesting',
  pixels: 'pixels in an image',
  embeddedBytes: 'bytes of embedded images'
}

export function limitProblem(limits: Limits, name: keyof Limits): Problem {
  const amount = String(limits[name]).replace(/\B(?=(\d{3})+$)/g, ',')
  return new Problem(
    rules['limit-exceeded'],
    `More than ${amount} ${units[name]}. If that is meant, raise the option \`limits.${name}\``
  )
}
