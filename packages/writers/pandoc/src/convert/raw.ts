import type {SnekRaw} from '@snekdown/model'
import {reportBareTex} from '@snekdown/prepare'
import type {Converter} from './converter.ts'

/** Whether source text for one format goes into the output, which takes the format `own`. */
export function isPassedOn(node: SnekRaw, own: string, converter: Converter): boolean {
  if (node.format === own) return true
  if (node.format === 'tex') reportBareTex(converter.document, converter.siteOf(node))
  return false
}
