// Content with pages or a language of its own.
import {directionOf} from '@snekdown/core'
import {layoutRows, plainText, type SnekGroup} from '@snekdown/model'
import {sheetOf} from '@snekdown/prepare'
import {type Context, type Handlers, siteFor} from '../context.ts'
import {languageArguments} from '../direction.ts'
import {rules} from '../rules.ts'
import {call, named, string} from '../syntax.ts'
import {sideBySide} from './figures.ts'

export const pages = {
  snekGroup(node, outer) {
    const {lang} = node
    const landscape = canTurn(node, outer)
    const context = outer.within({
      ...(lang && {enclosed: true, direction: directionOf(lang)}),
      ...(landscape && {enclosed: true, landscape, sheet: sheetOf(outer.document, {landscape})})
    })
    const rows = layoutRows(node)
    const written = rows ? sideBySide(rows, 'start + top', context) : context.write(node.children)
    if (node.gap)
      return `#block(width: 100%, inset: 1.5em, stroke: (paint: gray, dash: "dashed"))[${written}]`
    // Without the blank lines, a single paragraph would not count as one.
    const content = lang
      ? `#${call('text', languageArguments(lang), `\n\n${written}\n\n`)}`
      : written
    return landscape ? `#landscape[\n${content}\n\n]` : content
  },

  snekIncludedPages(node, context) {
    const pages = context.document.pagesOf(node)
    if (pages.length === 0) return context.write(node.children)
    const written = pages.map((page, index) => {
      const alt = string(`${plainText(node)} (${index + 1}/${pages.length})`)
      const image = call('image', [context.placeImage(page), ...named({page: page.page, alt})])
      return context.nested ? `#centered(fitted(${image}))` : `#included-page(${image})`
    })
    return context.draft.mark(siteFor(node, context)) + written.join('\n')
  }
} satisfies Handlers

function canTurn(node: SnekGroup, context: Context): boolean {
  if (!node.landscape || context.landscape) return false
  const reason =
    'No page can be turned inside a list, a quote or another block. Move this out of it'
  if (context.nested)
    context.document.report(rules['landscape-nested'], reason, siteFor(node, context))
  return !context.nested
}
