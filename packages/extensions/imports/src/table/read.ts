import {counted, type Rule, type Run, type Source, siteAt} from '@snekdown/core'
import {text} from '@snekdown/model'
import type {PhrasingContent, Table, TableRow} from 'mdast'
import {languageOf} from '../guess.ts'
import {rules} from '../rules.ts'
import {type Csv, type CsvRecord, readCsv} from './records.ts'

const rowsTold = 10
const delimiterNames = new Map([
  [',', 'a comma'],
  [';', 'a semicolon'],
  ['\t', 'a tab']
])

/** A CSV or TSV file as a table, whose head is its first row. Nothing if it is faulty or empty. */
export function readTable(run: Run, source: Source): Table | undefined {
  const isTsv = ['tsv', 'tab'].includes(languageOf(source.path ?? ''))
  const csv = readCsv(source.text, isTsv)
  const width = checkedWidth(run, source, csv)
  if (width === undefined) return undefined

  const [head, below] = csv.records
  if (head && below && width > 1 && !head.cells.slice(1).some(Boolean)) {
    const reason = `This row looks like a title, but is the table's head. Skip it with \`lines=\``
    run.report(rules['table-title-row'], reason, siteAt(source, head.line))
  }
  const align = Array.from({length: width}, () => null)
  const children = csv.records.map((record) => rowOf(source, record, width))
  return {type: 'table', align, children, data: {snekVerbatim: true}}
}

/** The number of columns, without empty ones at the end. Nothing if a fault has been reported. */
function checkedWidth(run: Run, source: Source, csv: Csv): number | undefined {
  const {records, delimiter, unclosed} = csv
  const [head] = records
  if (unclosed) {
    const reason = 'This quote never closes. Inside a quoted cell, type a quote twice'
    run.report(rules['table-invalid'], reason, siteAt(source, unclosed.line, unclosed.column))
    return undefined
  }
  if (!head) {
    run.report(rules['table-invalid'], 'This file has no rows', siteAt(source, 1))
    return undefined
  }

  const used = (cells: string[]): number => cells.findLastIndex(Boolean) + 1
  const long = records.filter(({cells}) => used(cells) > head.cells.length)
  const headWidth = used(head.cells)
  const short = records.filter(({cells}) => cells.length < headWidth)
  const tell = (rule: Rule, faulty: CsvRecord[], advice: string): void => {
    for (const {cells, line} of faulty.slice(0, rowsTold)) {
      const reason = `This row has ${counted(cells.length, 'cell')}, but the head in line ${head.line} has ${head.cells.length}. ${advice}`
      run.report(rule, reason, siteAt(source, line))
    }
  }

  const name = delimiterNames.get(delimiter) ?? `\`${delimiter}\``
  tell(
    rules['table-ragged'],
    long,
    `Quote a cell that holds ${name}, or skip lines above the head with \`lines=\``
  )
  // Short rows are filled up, unless that would make a huge table of a small file.
  const isSparse = short.length * headWidth > 10 * source.text.length
  tell(
    rules[isSparse ? 'table-ragged' : 'table-row-short'],
    short,
    'Add the missing cells, even if they are empty'
  )
  if (long.length > 0 || isSparse) return undefined
  return records.reduce((width, {cells}) => Math.max(width, used(cells)), 0)
}

/** Only a mark for merging can be reported later, so only that has a position. */
function rowOf(source: Source, {cells, line, columns}: CsvRecord, width: number): TableRow {
  const contents = cells
    .slice(0, width)
    .map((cell, index) =>
      /^[<^]$/.test(cell)
        ? [text(cell, siteAt(source, line, columns[index]).position)]
        : linesOf(cell)
    )
  return {type: 'tableRow', children: contents.map((children) => ({type: 'tableCell', children}))}
}

function linesOf(cell: string): PhrasingContent[] {
  const lines = cell.split(/\n+/).filter(Boolean)
  return lines.flatMap((line): PhrasingContent[] => [{type: 'break'}, text(line)]).slice(1)
}
