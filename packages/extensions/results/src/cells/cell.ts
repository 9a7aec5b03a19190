// A cell's code and options, as Quarto and knitr write them.

import {
  isTable,
  loadYaml,
  type Run,
  type Source,
  splitLines,
  type Table,
  textOf
} from '@snekdown/core'
import {cellProjectOf} from '../project.ts'
import {liveLanguages} from './live.ts'
import {type Block, blocksOf, readHeader} from './scan.ts'
import {setsEcho} from './setup.ts'

export interface Cell {
  language: string
  /** Without the lines of options. */
  code: string
  /** With dashes in their names. One that R would have to compute is absent. */
  options: Table
}

/** These are drawn, or left to a browser, and no engine runs them. */
export const notRun = new Set(['dot', 'mermaid', ...liveLanguages.keys()])

/** knitr's engines that only pass text on. */
const quoting = new Set(['asis', 'embed', 'verbatim'])

const optionLine = /^\s*(?:#|\/\/|%%|--|%) ?\| ?/
const headerOption =
  /([\w.-]+) *= *("(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|[\w.]*\((?:"[^"]*"|[^")])*\)|[^\s,]+)/g
const rString = /"((?:\\.|[^"\\])*)"|'((?:\\.|[^'\\])*)'/g

/** The cell that a fenced block is, if it is one. */
export function readCell(info: string, value: string, defaults: Table): Cell | undefined {
  const header = readHeader(info)
  if (!header) return undefined
  const lines = splitLines(value)
  const end = lines.findIndex((line) => !optionLine.test(line))
  const typed = lines
    .splice(0, end < 0 ? lines.length : end)
    .map((line) => line.replace(optionLine, ''))
  const own = /^[\w.-]+ *=/.test(typed[0] ?? '')
    ? inHeader(typed.join(' '))
    : inYaml(typed.join('\n'))
  return {
    language: header.language,
    code: lines.join('\n').replace(/^\n+/, '').trimEnd(),
    options: {...defaults, ...withDashes(inHeader(header.rest)), ...withDashes(own)}
  }
}

/** The blocks of a document's text, with the cell that each is. */
export function cellsIn(run: Run, source: Source): (Block & {cell: Cell | undefined})[] {
  const defaults = defaultsFor(run, source)
  return blocksOf(source.text).map((block) => ({
    ...block,
    cell: block.fenced && readCell(block.fenced.info, block.fenced.value, defaults)
  }))
}

/** The options of all cells in a file: the project's, then its importers', then its own. */
export function defaultsFor(run: Run, source: Source): Table {
  const chain: Source[] = []
  for (let at: Source | undefined = source; at; at = at.importedAt?.source) chain.unshift(at)
  const own = chain.map((file) => cellDefaultsIn(frontMatterOf(file)))
  const defaults: Table = Object.assign({}, cellProjectOf(run).defaults(source), ...own)
  // What the code sets wins in knitr, so the stored results tell whether code is shown.
  if ('echo' in defaults && chain.some((file) => setsEcho(run, file))) delete defaults.echo
  return defaults
}

/** What a table of Quarto's metadata says of cells. */
export function cellDefaultsIn(data: Table): Table {
  const {execute, knitr} = data
  const loose = Object.entries(data).filter(([key]) => documentKeys.includes(key))
  const tables = [isTable(knitr) && knitr.opts_chunk, Object.fromEntries(loose), execute]
  return Object.assign({}, ...tables.filter(isTable).map(withDashes))
}

export const documentKeys = [
  ...['echo', 'eval', 'include', 'output', 'warning', 'error'],
  ...[
    'code-fold',
    'code-summary',
    'code-line-numbers',
    'fig-align',
    'fig-width',
    'fig-height',
    'fig-dpi'
  ]
]

export function frontMatterOf({text}: Source): Table {
  return inYaml(/^\s*---\r?\n([\s\S]*?)^(?:---|\.\.\.)/my.exec(text)?.[1] ?? '')
}

export const isOff = (value: unknown): boolean => /^(?:false|f|no|hide)$/i.test(String(value))
export const isOn = (value: unknown): boolean => /^(?:true|t|yes)$/i.test(String(value))

/** Whether what the cell prints is Markdown. */
export const printsMarkdown = ({language, options}: Cell): boolean =>
  options.output === 'asis' || options.results === 'asis' || quoting.has(language)

/** An option's value, or each of its values, as text. */
export function textsOf(value: unknown): string[] {
  return [value ?? []].flat().map((item) => textOf(item)?.trim() ?? '')
}

/** The strings of an R literal such as `"a"` or `c("a", "b")`. Nothing for other code. */
export function stringsIn(code: string): string[] | undefined {
  if (!/^\s*(?:"|c\([\s",]*\))\s*$/.test(code.replace(rString, '"'))) return undefined
  return Array.from(code.matchAll(rString), ([, double, single]) =>
    (double ?? single ?? '').replace(/\\([\\"'])/g, '$1')
  )
}

/** Invalid YAML gives no options: the engine, or the dialect for front matter, reports it. */
function inYaml(typed: string): Table {
  if (typed === '') return {}
  try {
    const literal = typed.replace(/(?<=[:-] )!(?:expr|r) .*/g, 'null')
    const data = loadYaml().load(literal, {json: true})
    return isTable(data) ? data : {}
  } catch {
    return {}
  }
}

/** knitr's form: `{r label, echo=FALSE, fig.cap="Text"}`. */
function inHeader(typed: string): Table {
  const label = /^[ ,]*["'#]?([^\s,="']+)["']? *(?:,|$)/.exec(typed)?.[1]
  const pairs = Array.from(typed.matchAll(headerOption), ([, key, value = '']) => {
    const strings = stringsIn(value)
    const isLiteral = /^(?:TRUE|FALSE|[TF]|true|false|[\d.]+)$/.test(value)
    return [key, strings?.length === 1 ? strings[0] : (strings ?? (isLiteral ? value : null))]
  })
  return {...(label && {label}), ...Object.fromEntries(pairs)}
}

function withDashes(options: Table): Table {
  const pairs = Object.entries(options)
  return Object.fromEntries(pairs.map(([key, value]) => [key.replaceAll('.', '-'), value]))
}
