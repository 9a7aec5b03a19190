import {defineState, type Run, type Site} from '@snekdown/core'
import type {SnekRaw} from '@snekdown/model'
import type {Html, Literal} from 'mdast'
import {rules} from '../rules.ts'
import {addMacros} from '../tex/macros.ts'
import {takesHtml, takesTex, targetOf} from './target.ts'

/** By command or environment: where it is first left out, and how often. */
const leftOut = defineState(() => new Map<string, {site: Site; count: number}>())

/** Source text that its author has marked for one format, as in `{=html}`. */
export function rawNodes(
  run: Run,
  format: string,
  {value, position}: Literal,
  site: Site
): (Html | SnekRaw)[] {
  if (/^html[45]?$/.test(format)) return takesHtml(run) ? [{type: 'html', value, position}] : []
  if (format !== 'latex' && format !== 'tex') return [{type: 'snekRaw', format, value, position}]

  addMacros(run, value, site)
  // Warn only for a PDF, where the author expects raw LaTeX to show.
  if (targetOf(run) === 'pdf') noteLeftOut(run, '{=latex}', site)
  return [{type: 'snekRaw', format: 'latex', value, position}]
}

export function noteLeftOut(run: Run, name: string, {source, position}: Site): void {
  if (takesTex(run)) return
  const noted = leftOut(run).get(name) ?? {site: {source, position}, count: 0}
  noted.count++
  leftOut(run).set(name, noted)
}

export function reportLeftOut(run: Run): void {
  for (const [name, {site, count}] of leftOut(run)) {
    const more =
      count > 1 ? `, here and in ${count - 1} more ${count > 2 ? 'places' : 'place'}` : ''
    const reason = `The raw TeX \`${name}\` is left out${more}. Only LaTeX output keeps it`
    run.report(rules['tex-left-out'], reason, site)
  }
}
