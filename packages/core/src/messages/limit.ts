import type {Limits} from '../options.ts'
import {rules} from '../rules.ts'
import {Problem} from './rule.ts'

/** What each limit counts, and what a writer can do about it. */
const descriptions: Record<keyof Limits, [unit: string, advice: string]> = {
  chartSeconds: ['seconds for one chart', 'Let the cell make an image too'],
  diagramSeconds: ['seconds for one diagram', 'Split the diagram, or use an image of it'],
  depth: ['levels of imports or templates', 'Nest them less deeply'],
  expansions: ['expansions', 'Look for an import, a template or a macro that repeats too often'],
  sourceBytes: [
    'bytes of expanded source',
    'Use smaller files, repeat less, or split the document'
  ],
  nesting: ['levels of nesting', 'Look for an opener that is never closed, or nest less deeply'],
  pixels: ['pixels in an image', 'Scale the image down'],
  embeddedBytes: [
    'bytes of embedded images',
    'Use smaller images. For HTML, you can also link them with `--set features.embed_external=false`, or build a site with `-f site`'
  ]
}

export function limitProblem(limits: Limits, name: keyof Limits): Problem {
  const amount = String(limits[name]).replace(/\B(?=(\d{3})+$)/g, ',')
  const [unit, advice] = descriptions[name]
  return new Problem(rules['limit-exceeded'], `More than ${amount} ${unit}. ${advice}`)
}
