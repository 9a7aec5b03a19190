import {
  defineState,
  mapHtmlUrls,
  type Place,
  type Run,
  type Site,
  urlFromSource
} from '@snekdown/core'
import {cellProjectOf} from '@snekdown/results/toolkit'
import {Scan} from '@snekdown/syntax-kit'
import type {Html, Literal, RootContent} from 'mdast'
import type {PandocTex} from '../nodes.ts'
import {rules} from '../rules.ts'
import {addMacros} from '../tex/macros.ts'
import {withHtmlMath} from './html-math.ts'
import {isTypeset, takesHtml, takesTex} from './target.ts'

/** By command or environment: where it is first left out, and how often. */
const leftOut = defineState(() => new Map<string, {site: Site; count: number}>())

/** Source text that its author has marked for one format, as in `{=html}`. */
export function rawNodes(
  run: Run,
  format: string,
  {type, value, position}: Literal,
  site: Place
): RootContent[] {
  if (/^html[45]?$/.test(format)) {
    if (/<script/i.test(value)) addMacros(run, value, site)
    // Quarto reads a table in raw HTML for every format.
    const isQuarto = cellProjectOf(run).hasCells
    if (!takesHtml(run) && !(isQuarto && /<table[\s>]/i.test(value))) return []
    const rebased = mapHtmlUrls(value, ({url}) => urlFromSource(run, url, site.source))
    const html: Html = {type: 'html', value: rebased, position}
    return isQuarto && type === 'code' && !run.options.safe ? withHtmlMath(html) : [html]
  }
  if (format !== 'latex' && format !== 'tex') return [{type: 'snekRaw', format, value, position}]

  addMacros(run, value, site)
  // Appendices have their letters in every format.
  const isAppendix = value.trim() === '\\appendix' && !takesTex(run)
  // In a PDF the author expects raw LaTeX to show, unless the same stands beside it in Typst.
  if (isAppendix || (isTypeset(run) && !hasTypstNeighbour(site))) {
    const tex: PandocTex = {type: 'pandocTex', value: `{${value}%\n}`, position}
    if (new Scan(tex.value).groupEnd(0) === tex.value.length) {
      return [type === 'code' ? {type: 'paragraph', children: [tex], position} : tex]
    }
    noteLeftOut(run, '{=latex}', site)
  }
  return [{type: 'snekRaw', format: 'latex', value, position}]
}

function hasTypstNeighbour({parent, index}: Place): boolean {
  return [parent.children[index - 1], parent.children[index + 1]].some(
    (node) => node?.type === 'code' && node.lang === '{=typst}'
  )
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
