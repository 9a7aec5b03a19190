import {defineExtension, type Run, type Source, type Steps, type Task, wait} from '@snekdown/core'
import type {Nodes} from 'mdast'
import {loadCells} from '#cells'
import {mayHoldCode} from './cells/scan.ts'
import type {CellSource} from './outputs/output.ts'
import {cellProjectOf} from './project.ts'
import {rules} from './rules.ts'
import {isCell, isInlineCell, isMaskedMath, isNotebook} from './signs.ts'
import {defineValues} from './values.ts'

export const resultsExtension = defineExtension({
  name: 'results',
  rules,
  transform: addResults,
  reuse: {isLocal}
})

function addResults(run: Run): Steps {
  /** By path and text, so that a file is read and run once, however many cells are taken from it. */
  const documents = new Map<string, [Source, CellSource]>()
  let hasResults = false

  function* read(file: Source): Task<CellSource> {
    const mayHaveCells = isNotebook(file.path) || /\.(?:qmd|rmd)$/i.test(file.path ?? '')
    if (!mayHaveCells && !mayHoldCode(file.text)) return file
    const {withResults} = yield* wait(loadCells())
    const [known, result] = documents.get(file.path ?? '') ?? []
    const source =
      result && known?.text === file.text
        ? {...result, importedAt: file.importedAt}
        : yield* withResults(run, file)
    documents.set(file.path ?? '', [file, source])
    hasResults ||= source.results !== undefined
    return source
  }

  run.readDocument = function* (file, part) {
    const source = yield* read(file)
    if (part.cell === undefined) return source
    return (yield* wait(loadCells())).selectCell(run, source, part)
  }

  return {
    *preprocess() {
      const source = yield* read(run.entry)
      if (source.text === run.entry.text) Object.assign(run.entry, source)
      else {
        run.entry = source
        run.tree = run.parse(source)
      }
    },
    load: () => defineValues(run),
    *instantiate() {
      if (!hasResults && !cellProjectOf(run).hasCells) return
      const {showCells} = yield* wait(loadCells())
      showCells(run)
    }
  }
}

function isLocal(node: Nodes): boolean {
  if (node.type === 'inlineCode') return !isInlineCell(node) && !isMaskedMath(node)
  return node.type !== 'code' || !isCell(node)
}
