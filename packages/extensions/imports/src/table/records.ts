/** One row of a CSV file. */
export interface CsvRecord {
  cells: string[]
  /** Counted from 1. */
  line: number
  /** The column of the text at which each cell starts. */
  columns: number[]
}

export interface Csv {
  records: CsvRecord[]
  delimiter: string
  /** Where a quote opens that never closes. The records stop there. */
  unclosed?: {line: number; column: number}
}

const delimiters = ['\t', ';', ',']

/** Reads text as a spreadsheet saves it, with the delimiter that gives the most even table. */
export function readCsv(typed: string, isTsv: boolean): Csv {
  const text = typed.replace(/\r\n?/g, '\n')
  // Excel's way to name the delimiter. Its line stays, empty, so that lines keep their numbers.
  const [hint, named] = /^"?sep=([^\n"])"?(?=\n)/i.exec(text) ?? []
  if (hint && named) return split(text.slice(hint.length), named, isTsv)

  const present = delimiters.filter((delimiter) => text.includes(delimiter))
  const readings = (isTsv ? [] : present).map((delimiter) => split(text, delimiter, isTsv))
  const [best] = readings.sort((left, right) => delimiterScore(right) - delimiterScore(left))
  return best ?? split(text, '\t', isTsv)
}

/** A delimiter should be in the first row, and as often in each other row. */
function delimiterScore({records, unclosed}: Csv): number {
  const width = records[0]?.cells.length ?? 0
  if (width <= 1) return 0
  const even = records.filter(({cells}) => cells.length === width)
  return (unclosed ? 0 : 1) + even.length / records.length
}

function split(text: string, delimiter: string, isTsv: boolean): Csv {
  const records: CsvRecord[] = []
  const endsCell = (at: number): boolean =>
    at >= text.length || text[at] === delimiter || text[at] === '\n'
  const pastSpaces = (from: number): number => {
    let at = from
    while (!endsCell(at) && /\s/.test(text.charAt(at))) at++
    return at
  }
  let line = 1
  let record: CsvRecord = {cells: [], line, columns: []}
  let lineStart = 0

  for (let index = 0; index <= text.length; index++) {
    const start = pastSpaces(index)
    record.columns.push(start - lineStart + 1)
    const closer = text[start] === '"' ? closingQuote(text, start) : undefined
    // Most TSV files quote nothing, so a quote there may be text.
    if (closer === -1 && !isTsv) {
      return {records, delimiter, unclosed: {line, column: start - text.lastIndexOf('\n', start)}}
    }

    if (closer !== undefined && closer > 0 && endsCell(pastSpaces(closer + 1))) {
      const quoted = text.slice(start + 1, closer)
      record.cells.push(quoted.replaceAll('""', '"').trim())
      line += quoted.split('\n').length - 1
      index = pastSpaces(closer + 1)
    } else {
      while (!endsCell(index)) index++
      record.cells.push(text.slice(start, index).trim())
    }

    if (text[index] === delimiter) continue
    if (record.cells.some(Boolean)) records.push(record)
    record = {cells: [], line: ++line, columns: []}
    lineStart = index + 1
  }
  return {records, delimiter}
}

/** -1 if there is none. Two quotes in a row stand for one. */
function closingQuote(text: string, opener: number): number {
  let at = text.indexOf('"', opener + 1)
  while (at >= 0 && text[at + 1] === '"') at = text.indexOf('"', at + 2)
  return at
}
