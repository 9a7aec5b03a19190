// The abstract, and the text that metadata or a template sets around the body.
import {outputPlanOf, type Run, type Site, textOf} from '@snekdown/core'
import type {SnekAbstract} from '@snekdown/model'
import type {BlockContent, RootContent} from 'mdast'
import {parseBlocksLater} from '../read/snippets.ts'
import {isTarget, takesTex} from '../read/target.ts'
import {textMacrosOf} from '../tex/macros.ts'
import {type Slot, templateOf} from '../tex/template.ts'
import {includedSource} from './files.ts'
import {endOfBody, listsPlace, placedAt, topOf} from './front.ts'
import {metadataOf} from './store.ts'

const fence = '~'.repeat(16)

/** The blocks before and after the body. They get their text from the next `parseSnippets`. */
export function addIncluded(run: Run): void {
  const store = metadataOf(run)
  const {children} = run.tree
  const add = (blocks: RootContent[], isBefore: boolean): void => {
    if (!isBefore && !children.includes(endOfBody(run))) children.push(endOfBody(run))
    children.splice(isBefore ? children.indexOf(listsPlace(run)) : children.length, 0, ...blocks)
  }
  children.splice(topOf(run), 0, listsPlace(run))

  const include = (markdown: string, site: Site, isBefore: boolean): void =>
    parseBlocksLater(run, markdown, site, (blocks) => add(blocks, isBefore))
  const includeTex = (tex: string, site: Site, isBefore: boolean): void =>
    include(`${fence}{=latex}\n${tex}\n${fence}`, site, isBefore)
  const {parts, shown} = templateOf(run)
  const includeTemplate = (wanted: Slot): void => {
    for (const {slot, tex, site} of parts)
      if (slot === wanted) includeTex(tex, site, slot !== 'after')
  }

  const title = store.get('title')
  const hasOwnTitlePage = !takesTex(run) && textMacrosOf(run).expandFirst('\\maketitle')
  const hasTemplate = parts.some(({slot}) => slot === 'start')
  if (title && hasOwnTitlePage && !hasTemplate && outputPlanOf(run).isStandalone) {
    include('\\maketitle', title.site, true)
  }
  includeTemplate('start')
  const abstract = store.get('abstract')
  const typed = textOf(abstract?.value)
  if (abstract && typed && !shown.has('abstract')) {
    parseBlocksLater(run, typed, abstract.site, (blocks) => {
      const head = {type: 'snekCaption' as const, children: []}
      const node: SnekAbstract = {
        type: 'snekAbstract',
        children: [head, ...(blocks as BlockContent[])]
      }
      add([placedAt(run, abstract.site, node)], true)
    })
  }

  for (const side of ['before', 'after'] as const) {
    const isBefore = side === 'before'
    for (const {value, site} of store.items(`include-${side}`))
      include(textOf(value) ?? '', site, isBefore)
    // In a page, such a file holds scripts or a banner for the theme. In a PDF it holds LaTeX.
    for (const item of isTarget(run, 'latex') ? store.items(`include-${side}-body`) : []) {
      const tex = includedSource(run, item)?.text ?? ''
      if (!/^\s*[<#]/.test(tex)) includeTex(tex, item.site, isBefore)
    }
    includeTemplate(side)
  }
}
