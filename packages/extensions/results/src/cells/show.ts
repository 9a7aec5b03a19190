// Replaces each cell by its code and its results, as its options ask.

import {
  drawsPictures,
  gap,
  idsOf,
  type Place,
  presentationOf,
  type Run,
  type Site,
  type Source,
  type Table,
  textOf,
  tikzPlace,
  walk
} from '@snekdown/core'
import {text} from '@snekdown/model'
import type {BlockContent, Code, RootContent} from 'mdast'
import {restoreMath} from '../notebook/markdown.ts'
import {showsHtml} from '../outputs/html.ts'
import {type CellPlace, group, type Shown, showOutput} from '../outputs/nodes.ts'
import type {CellSource, Output, Result} from '../outputs/output.ts'
import {hasDrawnWidget} from '../outputs/widgets.ts'
import {cellProjectOf} from '../project.ts'
import {rules} from '../rules.ts'
import {isCell, isInlineCell} from '../signs.ts'
import {type Cell, defaultsFor, isOff, isOn, printsMarkdown, readCell, textsOf} from './cell.ts'
import {arrange, kindNamedBy} from './figures.ts'
import {includedGraphics} from './graphics.ts'
import {liveLanguages, liveResult} from './live.ts'
import {fenced} from './scan.ts'
import {Snippets} from './snippets.ts'
import {isWanted} from './wanted.ts'

const diagrams = new Set(['dot', 'mermaid'])

export function showCells(run: Run): void {
  const snippets = new Snippets(run)
  const defaults = new Map<Source, Table>()
  const notRun: Site[] = []
  const hasFailed = run.file.messages.some(
    ({ruleId}) => ruleId === 'cell-failed' || ruleId === 'engine-missing'
  )
  const hasCells = ({results}: CellSource): boolean =>
    results !== undefined || cellProjectOf(run).hasCells

  walk(run, [
    {
      code: (node, place) =>
        hasCells(place.source) && isCell(node) ? replace(node, place) : undefined,
      inlineCode(node, {source, position}) {
        if (
          hasCells(source) &&
          isInlineCell(node) &&
          /``` *\{(?!mermaid|dot|=|\.)/.test(source.text)
        )
          notRun.push({source, position})
        return restoreMath(node)
      }
    }
  ])
  snippets.parse()
  if (!hasFailed) reportNotRun(run, notRun)

  function replace(
    node: Code,
    {source, position, parent, index}: Place
  ): RootContent[] | undefined {
    if (!defaults.has(source)) defaults.set(source, defaultsFor(run, source))
    const cell = readCell(`${node.lang} ${node.meta ?? ''}`, node.value, defaults.get(source) ?? {})
    if (!cell) return undefined
    let result =
      liveResult(cell.language, cell.code, cell.options) ??
      (source as CellSource).results?.get(position?.start.line ?? 0) ??
      {}
    // Code that computes `eval` runs its widget only for the web, and has a picture for the rest.
    if (
      cell.options.eval === null &&
      !showsHtml(run) &&
      result.outputs?.some(({value}) => hasDrawnWidget(value)) &&
      !lacksPicture(parent.children[index + 1], source)
    ) {
      result = {chosen: {...result.chosen, eval: false}}
    }
    const typed = Object.entries(cell.options).filter(([, value]) => value !== null)
    cell.options = {...result.stored, ...Object.fromEntries(typed), ...result.chosen}
    if (isOff(cell.options.include)) return []
    if (cell.language === 'verbatim')
      return [{type: 'code', lang: textOf(cell.options.lang), value: cell.code, position}]

    const place = {run, site: {source, position}, snippets}
    const shown = diagrams.has(cell.language)
      ? [diagram(cell, place)]
      : showCell(cell, result, place, opensFigure(parent.children[index - 1]))
    const blocks = arrange(
      shown,
      isOff(cell.options.eval) && !result.outputs ? {} : cell.options,
      place
    )
    // What a cell prints as Markdown may open a section or a div, so it stands among the prose.
    return blocks.length > 1 && !printsMarkdown(cell) ? [group('cell', blocks)] : blocks
  }

  /** Whether a block is a cell that would make the picture for print, but was not run for the web. */
  function lacksPicture(node: RootContent | undefined, source: CellSource): boolean {
    if (node?.type !== 'code' || !isCell(node)) return false
    const cell = readCell(`${node.lang} ${node.meta ?? ''}`, node.value, {})
    const outputs = source.results?.get(node.position?.start.line ?? 0)?.outputs ?? []
    return (
      cell?.options.eval === null &&
      !includedGraphics(run, cell, source) &&
      outputs.every(({type}) => type === 'code')
    )
  }

  function showCell(cell: Cell, result: Result, place: CellPlace, isInFigure: boolean): Shown[] {
    const {options} = cell
    const own: Output = {type: 'code', value: cell.code}
    const graphics = isOff(options.eval)
      ? undefined
      : includedGraphics(run, cell, place.site.source)
    const isTikz = cell.language === 'tikz' || options.engine === 'tikz'
    if (isTikz && !result.outputs && !isOff(options.eval) && drawsPictures(run)) {
      const picture = tikzPlace(run, place.site.position, cell.code)
      picture.data = {...picture.data, snekAlt: textOf(options['fig-alt'])}
      const code = isOn(options.echo) ? [showCode(cell, cell.code, 0, place)] : []
      return [...code, {kind: 'figure', blocks: [picture]}]
    }
    const outputs = graphics ? [own, ...graphics] : (result.outputs ?? [own])
    const lacksCode = isOn(options.echo) && !outputs.some(({type}) => type === 'code')
    const wanted = [...(lacksCode ? [own] : []), ...outputs].filter((output) =>
      isWanted(output, options)
    )

    const isInMargin = (options['fig-column'] ?? options.column) === 'margin'
    const [alts, widths] = [
      textsOf(options['fig-alt']),
      // A picture for the margin was drawn to be small.
      textsOf(isInMargin ? '40%' : (options.width ?? options['out-width']))
    ]
    let pictures = 0
    const shown = wanted.flatMap((output, index): Shown[] => {
      if (output.type === 'code')
        return output.value ? [showCode(cell, output.value, index, place)] : []
      const alt = alts[pictures] ?? alts[0] ?? output.alt
      if (output.type !== 'image') return showOutput({...output, alt}, place)
      const width = widths[pictures++] ?? widths[0] ?? output.width
      return showOutput({...output, alt, width}, place)
    })
    if (graphics || result.outputs || isOff(options.eval)) return shown

    const kind = isOff(options.output)
      ? undefined
      : (kindNamedBy(options) ?? (isInFigure || result.chosen ? 'figure' : undefined))
    const cause = result.isStale
      ? 'This cell has changed since it was run'
      : 'This cell has not been run'
    // After an error, which says why there are no results, a warning for each would be noise.
    if (hasFailed) return kind ? [...shown, {kind, blocks: []}] : shown
    if (kind)
      run.report(
        rules['result-missing'],
        `${cause}, so its ${kind} is missing. ${advice}`,
        place.site
      )
    else if (result.isStale)
      run.report(rules['result-stale'], `${cause}, so it has no result. ${advice}`, place.site)
    else notRun.push(place.site)
    return kind
      ? [...shown, {kind, blocks: [gap(run, kind === 'table' ? 'missingTable' : 'missingFigure')]}]
      : shown
  }
}

const advice = 'Build with `--execute`'

/** Whether a block is the line `::: {#fig-a}`. */
function opensFigure(node: RootContent | undefined): boolean {
  return node !== undefined && 'value' in node && /^:::.*#(?:fig|tbl)-/.test(node.value)
}

function diagram({language, code}: Cell, {run, site}: CellPlace): Shown {
  presentationOf(run).hasDiagrams = true
  const data = {snekDiagram: {folders: run.foldersFor(site.source)}}
  return {
    kind: 'figure',
    blocks: [{type: 'code', lang: language, value: code, data, position: site.position}]
  }
}

/** The file name and the caption of a listing go with a cell's first block. */
function showCode(
  {language, options}: Cell,
  value: string,
  index: number,
  place: CellPlace
): Shown {
  const {run, site, snippets} = place
  const {position} = site
  const isFenced = options.echo === 'fenced' && !value.startsWith('```')
  const code: Code = isFenced
    ? {type: 'code', lang: 'markdown', value: fenced(`{${language}}`, value), position}
    : {type: 'code', lang: liveLanguages.get(language) ?? language, value, position}
  if (isOn(options['code-line-numbers'])) code.lineNumbers = true

  const [id, caption, name] = ['lst-label', 'lst-cap', 'filename'].map((key) =>
    index === 0 ? textOf(options[key]) : undefined
  )
  let blocks: BlockContent[] = [code]
  if (name) blocks.unshift({type: 'paragraph', children: [{type: 'inlineCode', value: name}]})
  if (id || caption) {
    const children = [snippets.caption(caption ?? '', site), ...blocks]
    blocks = [
      {
        type: 'snekFigure',
        kind: 'listing',
        id: id && idsOf(run).claim(id, site),
        children,
        position
      }
    ]
  } else if (showsHtml(run) && (isOn(options['code-fold']) || options['code-fold'] === 'show')) {
    const children = [text(textOf(options['code-summary']) ?? 'Code')]
    const summary: BlockContent = {type: 'paragraph', data: {hName: 'summary'}, children}
    const data = {hName: 'details', hProperties: {open: options['code-fold'] === 'show'}}
    blocks = [{type: 'blockquote', data, children: [summary, ...blocks]}]
  }
  return {kind: 'code', blocks}
}

function reportNotRun(run: Run, sites: Site[]): void {
  const [first, second] = sites
  if (!first) return
  const reason = second
    ? `${sites.length} code cells were not run, so their results are missing. This is the first`
    : 'This code cell was not run, so its result is missing'
  run.report(rules['cells-not-run'], `${reason}. ${advice}`, first)
}
