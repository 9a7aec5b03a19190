import {compile, type TopLevelSpec} from 'vega-lite'
import type {ReadFile} from '../protocol.ts'
import {parseSpec} from './spec.ts'
import {drawChart} from './vega.ts'

export async function drawVegaLite(text: string, read: ReadFile): Promise<string> {
  const spec = parseSpec(text) as TopLevelSpec
  // There is no container to ask at build time.
  if ('width' in spec && spec.width === 'container') spec.width = 600
  if ('height' in spec && spec.height === 'container') spec.height = 300
  return drawChart(compile(spec).spec, read)
}
