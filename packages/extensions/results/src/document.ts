// Gives a file its results before it is parsed, since inline code may stand anywhere in its text.

import {
  type DocumentPart,
  didYouMean,
  isUrl,
  MappedText,
  Problem,
  type Run,
  type Source,
  splitLines,
  type Task,
  textOf,
  wait
} from '@snekdown/core'
import {cellsIn, isOff, notRun} from './cells/cell.ts'
import {mayHoldCode} from './cells/scan.ts'
import {mayHaveChildren, withIncludes} from './freeze/includes.ts'
import {type Frozen, loadFrozen} from './freeze/load.ts'
import {matchResults} from './freeze/match.ts'
import {stepsOf} from './freeze/steps.ts'
import {readStored} from './freeze/stored.ts'
import {type Notebook, readNotebook} from './notebook/read.ts'
import type {CellSource, Result} from './outputs/output.ts'
import {cellProjectOf} from './project.ts'
import {rules} from './rules.ts'
import {isNotebook} from './signs.ts'

/** A notebook or a Markdown file, with the results of its cells. Any other comes back as it is. */
export function* withResults(run: Run, file: Source): Task<CellSource> {
  const {path} = file
  const notebook = isNotebook(path) ? readNotebook(run, file) : undefined
  const own: Notebook =
    notebook ??
    (/\.(?:qmd|rmd)$/i.test(path ?? '') && !cellProjectOf(run).hasCells
      ? {...file, results: new Map()}
      : file)
  const lacksResults =
    !notebook || [...(notebook.results?.values() ?? [])].some(({outputs}) => !outputs)
  // An included file is run with the one that includes it. A part of a file is not run at all.
  if (path === undefined || isUrl(path) || file.trace || !lacksResults || !mayHoldCode(own.text))
    return own

  let frozen = run.attempt({source: file}, () => loadFrozen(run, path, file.text))
  const mayRun = run.options.execute === true && !run.options.safe && !frozen?.isCurrent
  const isNeeded = notebook ? frozen?.isCurrent : frozen || mayHaveChildren(own.text)
  if (!mayRun && !isNeeded) return own
  const text = cellProjectOf(run).hasCells ? withIncludes(run, own) : MappedText.of(own)
  if (mayRun) {
    const {execute} = yield* wait(import('./execute/index.ts'))
    frozen = (yield* wait(execute(run, {...own, ...text.toSource(own)}, path, file.text))) ?? frozen
  }
  // Even after a failure, so that the files that it includes are not run on their own.
  return frozen ? merge(run, own, text, frozen) : text.value === own.text ? own : text.toSource(own)
}

/** Today's text, with the stored values in the place of its inline code. */
function merge(run: Run, file: CellSource, text: MappedText, frozen: Frozen): CellSource {
  const steps = stepsOf(run, {...file, text: text.value})
  const {results, values, unchecked} = matchResults(
    steps,
    readStored(frozen.markdown),
    frozen.isCurrent
  )
  const byLine = new Map<number, Result>()
  const lineEnds = (typed: string): number => splitLines(typed).length - 1
  let shift = 0
  for (const step of steps) {
    const isStale = !frozen.isCurrent && !notRun.has(step.cell?.language ?? '')
    if (step.cell)
      byLine.set(step.line + shift, {
        ...file.results?.get(step.line),
        ...(results.get(step) ?? {isStale})
      })
    for (const inline of step.inlines) {
      const value = values.get(inline)
      if (value !== undefined)
        shift += lineEnds(value) - lineEnds(text.value.slice(inline.start, inline.end))
    }
  }

  const [first] = steps.filter((step) => unchecked.has(step))
  if (first) {
    const reason = `This file has changed since it was run. The results of ${unchecked.size} hidden or inline pieces of code are kept, but may be out of date. This is the first`
    run.report(rules['result-unchecked'], reason, text.siteAt(first.start))
  }
  const edits = Array.from(values, ([{start, end}, value]) => ({start, end, text: asMath(value)}))
  const isAsTyped = edits.length === 0 && text.value === file.text
  return {
    ...(isAsTyped ? file : text.edit(edits).toSource(file)),
    results: byLine,
    libraries: frozen.libraries
  }
}

/** knitr writes a very large or small number as TeX, without the marks of a formula. */
function asMath(value: string): string {
  return /^-?(?:(?:[\d.]+\\times )?10\^\{-?\d+\}|\\infty\{\})$/.test(value)
    ? `\\ensuremath{${value}}`
    : value
}

/** A document of only the cell that an import names by its label, tag or id; or of all, for `*`. */
export function selectCell(
  run: Run,
  source: CellSource,
  {cell: name, echo, ...figure}: DocumentPart
): CellSource {
  const cells = cellsIn(run, source).flatMap(({cell, ...block}) => {
    const result = source.results?.get(block.line)
    const names = [textOf(cell?.options.label) ?? [], result?.names ?? []].flat()
    return cell ? {...block, cell, result, names} : []
  })
  const found = cells.filter(({cell, names}) =>
    name === '*' ? !isOff(cell.options.include) : names.includes(name ?? '')
  )
  if (found.length === 0) {
    const hint = didYouMean(
      name ?? '',
      cells.flatMap(({names}) => names)
    )
    throw new Problem(rules['cell-unknown'], `No cell has the label, tag or id \`${name}\`${hint}`)
  }

  const text = MappedText.of(source)
  const given = Object.entries(figure).filter(([, value]) => value !== undefined)
  const results = new Map<number, Result>()
  let line = 1
  const parts = found.map(({start, end, result, text: typed}, index) => {
    const own = index === found.length - 1 ? given : []
    results.set(line, {
      ...result,
      chosen: {echo: echo === true, include: true, output: true, ...Object.fromEntries(own)}
    })
    line += splitLines(typed).length + 1
    return MappedText.join([text.slice(start, end), '\n\n'])
  })
  return {...MappedText.join(parts).toSource(source), results}
}
