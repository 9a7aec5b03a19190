// The data of R's DT and reactable as a plain table, for where their scripts cannot run.
import {escapeHtml, firstRowsNote, isTable, type Run, type Table, textOf} from '@snekdown/core'

export const isTableWidget = (html: string): boolean =>
  /\b(?:datatables|reactable) html-widget/.test(html)

/** Of a longer table, only its first page is shown. */
const mostRows = 100

interface Grid {
  /** A table with only its head. */
  frame: string
  /** The cells as HTML. */
  columns: string[][]
  pageLength: unknown
}

/** Nothing for any other HTML. */
export function tableWidgetAsHtml(run: Run, html: string): string | undefined {
  if (!isTableWidget(html)) return undefined
  const widget = widgetIn(html)
  const grid = isTable(widget.tag) ? fromReactable(Object(widget.tag.attribs)) : fromDt(widget)
  if (!grid) return undefined
  const {frame, columns, pageLength} = grid
  const count = columns[0]?.length ?? 0
  const shown = count > mostRows ? Math.min(Number(pageLength) || 10, mostRows) : count
  const rows = Array.from({length: shown}, (_, row) =>
    columns.map((cells) => `<td>${cells[row] ?? ''}</td>`).join('')
  )
  const body = `<tbody>${rows.map((cells) => `<tr>${cells}</tr>`).join('')}</tbody></table>`
  const note = shown < count ? `<p>${firstRowsNote(run, shown, count)}</p>` : ''
  return frame.replace('</table>', () => body) + note
}

function widgetIn(html: string): Table {
  const start = html.indexOf('>', html.indexOf('<script type="application/json"')) + 1
  try {
    return Object(JSON.parse(html.slice(start, html.indexOf('</script>', start))).x)
  } catch {
    return {}
  }
}

function rounded(value: unknown, digits: number | undefined): string {
  const isRounded = typeof value === 'number' && digits !== undefined && digits >= 0 && digits < 21
  return isRounded ? value.toFixed(digits) : (textOf(value) ?? '')
}

/** DT has escaped the text of its cells. */
function fromDt({data, container, options}: Table): Grid | undefined {
  if (!Array.isArray(data) || typeof container !== 'string' || !isTable(options)) return undefined
  const digits = digitsByColumn(options.columnDefs)
  const columns = data
    .filter(Array.isArray)
    .map((values, column) => values.map((value) => rounded(value, digits.get(column))))
  return {frame: container, columns, pageLength: options.pageLength}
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

function fromReactable({data, columns: all, defaultPageSize}: Table): Grid | undefined {
  if (!isTable(data) || !Array.isArray(all)) return undefined
  const shown = all.filter(isTable).filter(({id, show}) => show !== false && `${id}` in data)
  const head = shown.map(({name}) => `<th>${escapeHtml(textOf(name) ?? '')}</th>`).join('')
  const columns = shown.map(({id, format, html}) => {
    const digits = Number(Object(Object(format).cell).digits ?? Number.NaN)
    const cells = [data[`${id}`]].flat().map((value) => rounded(value, digits))
    return html ? cells : cells.map(escapeHtml)
  })
  return {
    frame: `<table><thead><tr>${head}</tr></thead></table>`,
    columns,
    pageLength: defaultPageSize
  }
}
