// Outputs that a library draws in the reader's browser, such as those of plotly, leaflet and DT.
import {
  defineState,
  isTable,
  outputPlanOf,
  type Run,
  type Site,
  type Source,
  textOf
} from '@snekdown/core'
import type {Html} from 'mdast'
import {needsLibraries, showsHtml} from './html.ts'
import type {CellSource} from './output.ts'

export const isDataTable = (html: string): boolean => /\bdatatables html-widget/.test(html)

/** Whether there is a widget that only a browser can draw. */
export const hasDrawnWidget = (html: string): boolean =>
  /class="(?!datatables)\w+ html-widget/.test(html)

const loaded = defineState(() => new Set<Source>())

/** A site can hold the libraries that Quarto has stored. A file's first widget loads them. */
export function workingWidget(run: Run, html: string, {source, position}: Site): Html | undefined {
  const {libraries} = source as CellSource
  const isWidget = needsLibraries.test(html) && !html.includes('data-pagedtable')
  if (!libraries || !isWidget || !showsHtml(run) || outputPlanOf(run).target !== 'site') return
  const value = loaded(run).has(source) ? html : `${libraries}\n${html}`
  loaded(run).add(source)
  return {type: 'html', value, position}
}

/** Of a longer table, only its first page is shown. */
const mostRows = 100

/** The data of R's `DT::datatable` as a plain table. Nothing for any other HTML. */
export function dataTableAsHtml(html: string): string | undefined {
  if (!isDataTable(html)) return undefined
  const {data, container, options} = widgetIn(html)
  if (!Array.isArray(data) || typeof container !== 'string' || !isTable(options)) return undefined
  const columns = data.filter(Array.isArray)
  const digits = digitsByColumn(options.columnDefs)
  const count = columns[0]?.length ?? 0
  const shown = count > mostRows ? Math.min(Number(options.pageLength) || 10, mostRows) : count

  // DT has escaped the text of its cells.
  const cell = (value: unknown, column: number): string =>
    typeof value === 'number' && digits.has(column)
      ? value.toFixed(digits.get(column))
      : (textOf(value) ?? '')
  const rows = Array.from({length: shown}, (_, row) =>
    columns.map((values, column) => `<td>${cell(values[row], column)}</td>`).join('')
  )
  const body = `<tbody>${rows.map((cells) => `<tr>${cells}</tr>`).join('')}</tbody></table>`
  const note = shown < count ? `<p>The first ${shown} of ${count} rows</p>` : ''
  return container.replace('</table>', () => body) + note
}

function widgetIn(html: string): Record<string, unknown> {
  const start = html.indexOf('>', html.indexOf('<script type="application/json"')) + 1
  try {
    return Object(JSON.parse(html.slice(start, html.indexOf('</script>', start))).x)
  } catch {
    return {}
  }
}

/** What `formatRound` has asked for. */
function digitsByColumn(definitions: unknown): Map<number, number> {
  const pairs = [definitions]
    .flat()
    .filter(isTable)
    .flatMap(({targets, render}) => {
      const digits = /formatRound\(data, (\d)/.exec(textOf(render) ?? '')?.[1]
      return digits ? [targets].flat().map((at) => [Number(at), Number(digits)] as const) : []
    })
  return new Map(pairs)
}
