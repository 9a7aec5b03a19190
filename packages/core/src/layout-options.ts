import {type Table, textOf} from './values.ts'

const mostColumns = 12

/** The rows that Quarto's `layout`, `layout-ncol` or `layout-nrow` make of `count` blocks. */
export function readLayout(options: Table, count: number): number[][] | undefined {
  const {layout = ''} = options
  const typed = textOf(Array.isArray(layout) ? JSON.stringify(layout) : layout) ?? ''
  // A negative number is a gap.
  const rows = Array.from(typed.matchAll(/\[([^[\]]+)\]/g), ([, row = '']) =>
    row
      .split(',')
      .map(Number.parseFloat)
      .filter((width) => width > 0 && width < 1e6)
  ).filter(({length}) => length > 0 && length <= mostColumns)
  if (rows.length > 0) return rows

  const columns =
    Number(options['layout-ncol'] ?? options['fig-ncol']) ||
    Math.ceil(count / Number(options['layout-nrow']))
  if (!Number.isInteger(columns) || columns < 2) return undefined
  return [Array<number>(Math.min(columns, mostColumns)).fill(1)]
}
