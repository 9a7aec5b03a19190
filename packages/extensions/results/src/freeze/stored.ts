// Reads the Markdown that Quarto keeps in `_freeze`: the document, with each cell as a div.
import {type Table, textOf} from '@snekdown/core'
import {type Block, blocksOf} from '../cells/scan.ts'
import {textIn} from '../outputs/html.ts'
import type {Output} from '../outputs/output.ts'
import {terminalText} from '../outputs/terminal.ts'

/** The div of a cell. */
export interface StoredCell {
  outputs: Output[]
  /** What it tells of the cell's options. */
  options: Table
  /** The cell's label, as far as its id or the name of a figure's file tells it. */
  label: string | undefined
  /** The hash of the code, which Snekdown adds and Quarto does not. */
  hash: string | undefined
}

/** A line or a fenced block outside the cells, or all of a cell. */
export interface StoredBlock extends Block {
  cell?: StoredCell
}

const divOpener = /^[\t >]*:{3,} *([^\s:].*)$/
const divCloser = /^[\t >]*:{3,}\s*$/
const cellClass = /[{ ]\.cell[ }]/
const wrapperClass = /[{ ]\.(?:cell(?:-output[\w-]*)?|ansi-escaped-output)[ }]/
const attribute = /([\w-]+)=(?:"((?:\\.|[^"\\])*)"|'((?:\\.|[^'\\])*)'|([^\s}]+))/g
const image =
  /\[?!\[((?:[^[\]]|\[[^[\]]*\])*)\]\((<[^>]*>|[^)\n]*)\)(\{(?:"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|[^}"'])*\})?(?:\]\([^)]*\))?\s*/y

/** A widget that a cell has printed between its Markdown. */
const printedWidget =
  /^(<div [^<>]*\bhtml-widget\b[^<>]*><\/div>\n<script type="application\/json".*<\/script>)$/m

export function readStored(markdown: string): StoredBlock[] {
  const found: StoredBlock[] = []
  let inside: Block[] = []
  let depth = 0
  for (const block of blocksOf(markdown)) {
    const opener = block.fenced ? undefined : divOpener.exec(block.text)?.[1]
    if (depth === 0 && !cellClass.test(opener ?? '')) {
      found.push(block)
      continue
    }
    inside.push(block)
    depth += depthChange(block)
    const [first] = inside
    if (depth > 0 || !first) continue
    found.push({...first, end: block.end, cell: storedCell(inside)})
    inside = []
  }
  return found
}

/** 1 for a line that opens a div, and -1 for one that closes it. */
export function depthChange({text}: Block): number {
  return divOpener.test(text) ? 1 : divCloser.test(text) ? -1 : 0
}

function storedCell(blocks: Block[]): StoredCell {
  const opener = blocks[0]?.text ?? ''
  const {hash, 'code-hash': own, ...options} = attributesIn(opener)
  const id = /\{#(?:cell-)?(\S+)/.exec(opener)?.[1]
  // knitr's `attr-source` can make a listing of the code.
  const info = blocks.find(({fenced}) => fenced?.info.includes('.cell-code'))?.fenced?.info ?? ''
  const listing = / #(lst-[^\s}]+)/.exec(info)?.[1]
  if (listing)
    Object.assign(options, {'lst-label': listing, 'lst-cap': attributesIn(info)['lst-cap']})
  const outputs = readOutputs(blocks)
  const last = outputs.at(-1)
  // The last paragraph of a figure with subfigures is its caption.
  const prefix = /\{#(fig|tbl)-/.exec(opener)?.[1]
  // The code may have put an id in the caption of its table.
  const [inCaption, another] = blocks.flatMap(
    ({text}) => /^(?:Table)?: .*\{#(tbl-[^\s}]+)/.exec(text)?.[1] ?? []
  )
  if (inCaption && !another && !prefix) options.id = inCaption
  const endsInText = /^[^:`]/.test(
    blocks.findLast(({text}, at) => at < blocks.length - 1 && text.trim())?.text.trim() ?? ''
  )
  if (prefix && endsInText && last?.type === 'markdown' && outputs.length > 1) {
    options[`${prefix}-cap`] = outputs.pop()?.value
    if (outputs.some(({caption}) => caption)) Object.assign(options, {[`${prefix}-subcap`]: []})
  }
  const file = outputs
    .map(
      ({type, value}) =>
        type === 'image' && /figure-\w+\/(.+?)(?:-output)?-\d+\.\w+$/.exec(value)?.[1]
    )
    .find(Boolean)
  const labels = [file || undefined, /^(?:fig|tbl)-/.test(id ?? '') ? id : undefined]
  const label = labels.find((name) => name && !/^(?:unnamed-chunk|cell)-\d+$/.test(name))
  return {outputs, options, label, hash: textOf(own)}
}

/** The outputs in the lines of a cell, or in what a cell has printed outside of any div. */
export function readOutputs(blocks: readonly Block[]): Output[] {
  const outputs: Output[] = []
  /** The attributes of the open divs. Those of a cell's own Markdown stay in it. */
  const open: string[] = []
  const margin = new RegExp(
    `^[\\t >]{0,${/^[\t >]*/.exec(blocks[0]?.text ?? '')?.[0].length}}`,
    'gm'
  )
  let lines: string[] = []
  let widget: Output | undefined
  const flush = (): void => {
    const pieces = lines.join('\n').split(printedWidget)
    outputs.push(...pieces.flatMap((piece) => fromMarkdown(piece.trim())))
    lines = []
  }

  for (const {text, fenced} of blocks) {
    const opener = fenced ? undefined : divOpener.exec(text)?.[1]
    if (opener) open.push(opener)
    const div = opener ?? (!fenced && divCloser.test(text) ? open.pop() : undefined)
    const output = fenced && fromFence(fenced.info, fenced.value, open.at(-1) ?? '')
    // knitr puts a widget's caption under it, inside its div.
    if (widget && div && !opener) widget.caption = lines.splice(0).join('\n').trim() || undefined
    if (output || div) widget = output?.value.includes(' html-widget') ? output : undefined
    if (output || wrapperClass.test(div ?? '')) flush()
    else lines.push(text.replace(margin, ''))
    if (output) outputs.push(output)
  }
  flush()
  return outputs
}

function fromFence(info: string, value: string, div: string): Output | undefined {
  if (div && !wrapperClass.test(div)) return undefined
  if (/\.cell-code\b/.test(info)) return {type: 'code', value: terminalText(value)}
  if (div.includes('ansi-escaped')) return {type: 'text', value: textIn(value, true).trim()}
  if (info === '{=html}') return {type: 'html', value}
  if (!div || info.startsWith('{=') || /cell-output-markdown/.test(div)) return undefined
  return {type: div.includes('stderr') ? 'message' : 'text', value: terminalText(value)}
}

function fromMarkdown(typed: string): Output[] {
  // `df-print: kable` puts a div around a table in Markdown.
  const value = /^<div class="kable-table">([\s\S]*)<\/div>$/.exec(typed)?.[1]?.trim() ?? typed
  if (value === '') return []
  const html = /^`(<[^`]*)`\{=html\}$/.exec(value)?.[1] ?? value
  const isWhole = html.startsWith('<') && html.endsWith('>') && !/^(?:#+ |!\[|\|)/m.test(html)
  if (isWhole && /<(?:table|script)\b/i.test(html)) return [{type: 'html', value: html}]

  const images: Output[] = []
  image.lastIndex = 0
  for (let found = image.exec(value); found; found = image.exec(value)) {
    const [, caption, url = '', braces = ''] = found
    const {width, 'fig-alt': alt} = attributesIn(braces)
    images.push({
      type: 'image',
      value: url.replace(/^<|>$/g, ''),
      caption: caption || undefined,
      width,
      alt
    })
    if (image.lastIndex === value.length) return images
  }

  const [line = '', caption] = /^(?:Table)?: (.+?)(?: *\{#[^}]*\})?$/m.exec(value) ?? []
  const isTable = caption && /^\s*\|/m.test(value)
  return [
    isTable
      ? {type: 'markdown', value: value.replace(line, ''), caption}
      : {type: 'markdown', value}
  ]
}

function attributesIn(braces: string): Record<string, string | undefined> {
  const pairs = Array.from(braces.matchAll(attribute), ([, key, double, single, bare]) => [
    key,
    (double ?? single ?? bare)?.replace(/\\(["'])/g, '$1')
  ])
  return Object.fromEntries(pairs)
}
