import {
  coreRules,
  countCopy,
  gap,
  isUrl,
  presentationOf,
  type Run,
  type Site,
  urlFromSource
} from '@snekdown/core'
import {fields} from '@snekdown/metadata/toolkit'
import {type SnekCaption, type SnekGroup, text} from '@snekdown/model'
import type {BlockContent, Html, Link, Paragraph} from 'mdast'
import type {Snippets} from '../cells/snippets.ts'
import {cellProjectOf} from '../project.ts'
import {readCellMarkdown} from './cell-markdown.ts'
import {chartInHtml, drawsCharts} from './charts.ts'
import {
  canRun,
  framedUrl,
  hasTable,
  isInteractive,
  readTables,
  showsHtml,
  showsNothing,
  withoutScripts
} from './html.ts'
import type {Output} from './output.ts'
import {readPagedTable} from './paged-table.ts'
import {isTableWidget, tableWidgetAsHtml} from './table-widgets.ts'
import {workingWidget} from './widgets.ts'

/** An output as nodes. */
export interface Shown {
  /** What it can be the content of. */
  kind: 'figure' | 'table' | 'other' | 'code'
  blocks: BlockContent[]
  /** The caption that came with it: Markdown, or that of an HTML table. */
  caption?: string | SnekCaption | undefined
}

export interface CellPlace {
  run: Run
  site: Site
  snippets: Snippets
}

const delimiterRow = /^[ |:]*-[-|: ]*\|[-|: ]*$|^\+[-=:+]+\+$/m

export function showOutput(output: Exclude<Output, {type: 'code'}>, place: CellPlace): Shown[] {
  const {run, site, snippets} = place
  const {value, caption} = output
  if (!countCopy(run, value.length, site)) return []
  switch (output.type) {
    case 'image':
      return [{kind: 'figure', caption, blocks: [picture(output, place)]}]
    case 'markdown': {
      const kind = delimiterRow.test(value) ? 'table' : 'other'
      return [{kind, caption, blocks: [snippets.blocks(value, site)]}]
    }
    case 'html':
      return showHtml(output, place)
    case 'widget':
      return [{kind: 'figure', caption, blocks: interactive(output, place)}]
    default: {
      const printed: BlockContent = {type: 'code', value, isOutput: true, position: site.position}
      return value ? [{kind: 'other', blocks: [group('snek-output', [printed])]}] : []
    }
  }
}

function showHtml({value, caption, alt}: Output, place: CellPlace): Shown[] {
  const {run, site} = place
  const widget = workingWidget(run, value, site)
  if (widget) return [{kind: isTableWidget(value) ? 'table' : 'figure', caption, blocks: widget}]
  const html = tableWidgetAsHtml(run, value) ?? value
  const read = hasTable(html) ? readTables(run, html) : readPagedTable(run, html)
  if (read) {
    readCellMarkdown(read, place.snippets, site)
    return read.map((block): Shown => {
      if (block.type === 'table') return {kind: 'table', caption, blocks: [block]}
      if (block.type !== 'snekFigure') return {kind: 'other', blocks: [block]}
      const own = block.children.find((node) => node.type === 'snekCaption')
      const tables = block.children.filter((node) => node.type === 'table')
      for (const table of tables) table.position = site.position
      return {kind: 'table', caption: caption ?? own, blocks: tables}
    })
  }
  const raw: Html = {type: 'html', value, position: site.position}
  if (showsNothing(value)) return canRun(run, value) ? [{kind: 'code', blocks: [raw]}] : []
  if (!isInteractive(value)) return [{kind: 'other', caption, blocks: [raw]}]
  if (canRun(run, value)) return [{kind: 'figure', caption, blocks: [raw]}]
  const rest = withoutScripts(value)
  if (rest) return [{kind: 'other', caption, blocks: [{...raw, value: rest}]}]
  const framed = framedUrl(value)
  if (framed) {
    const link: Link = {type: 'link', url: framed, children: [text(framed)]}
    return [{kind: 'figure', caption, blocks: [{type: 'paragraph', children: [link]}]}]
  }
  const chart = drawsCharts(run) ? chartInHtml(run, value, site) : undefined
  return showOutput({type: 'widget', value: '', caption, alt, chart}, place)
}

function picture({value, width, alt}: Output & {type: 'image'}, {run, site}: CellPlace): Paragraph {
  const isLength = width !== undefined && (Number(width) > 0 || fields.isCssLength(width))
  const pairs = [
    ...(isLength ? [{key: 'width', value: width}] : []),
    ...(alt ? [{key: 'alt', value: alt}] : [])
  ]
  const url = value.startsWith('data:') ? value : urlFromSource(run, value, site.source)
  const {position} = site
  return {
    type: 'paragraph',
    children: [{type: 'image', url, alt: '', metadata: {raw: '', pairs}, position}],
    position
  }
}

function interactive(
  {value, chart, alt}: Output & {type: 'widget'},
  place: CellPlace
): BlockContent[] {
  const {run, site} = place
  const url = cellProjectOf(run).siteUrl?.()
  const marked = gap(run, 'interactive', url && isUrl(url) && !showsHtml(run) ? url : undefined)
  if (chart && drawsCharts(run)) {
    presentationOf(run).hasCharts = true
    return [{...marked, data: {snekChart: chart, snekAlt: alt}, position: site.position}]
  }
  const reason = 'This interactive output cannot be shown here. Let the cell make an image too'
  run.report(coreRules['output-interactive'], reason, site)
  return [marked, ...showOutput({type: 'text', value}, place).flatMap(({blocks}) => blocks)]
}

export function group(name: string, children: BlockContent[]): SnekGroup {
  return {type: 'snekGroup', data: {hProperties: {className: [name]}}, children}
}
