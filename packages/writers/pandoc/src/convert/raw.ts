import type {SnekRaw} from '@snekdown/model'
import {rules} from '../rules.ts'
import type {Converter} from './converter.ts'

/** Whether source text for one format goes into the output, which takes the format `own`. */
export function isPassedOn(node: SnekRaw, own: string, converter: Converter): boolean {
  if (node.format === own) return true
  // Text for another format is meant to be left out, but bare TeX may hold content.
  if (node.format === 'tex') {
    const reason = 'This TeX is written only to LaTeX, and is left out here. Use Markdown for it'
    converter.report(rules['pandoc-content-lost'], reason, node)
  }
  return false
}
