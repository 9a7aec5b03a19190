import {defineExtension, type Run, type Source, type Steps, type Task} from '@snekdown/core'
import type {Nodes} from 'mdast'
import {isCell, isInlineCell, showCells} from './cells/show.ts'
import {selectCell, withResults} from './document.ts'
import {isMaskedMath} from './notebook/markdown.ts'
import type {CellSource} from './outputs/output.ts'
import {cellProjectOf} from './project.ts'
import {rules} from './rules.ts'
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
    return part.cell === undefined ? source : selectCell(run, source, part)
  }

  return {
    *preprocess() {
      const source = yield* read(run.entry)
      if (source.text === run.entry.text) Object.assign(run.entry, source)
      else {
        run.entry = source
        run.tree = (yield* run.parse([{source}]))[0] ?? run.tree
      }
    },
    load: () => defineValues(run),
    *instantiate() {
      if (hasResults || cellProjectOf(run).hasCells) yield* showCells(run)
    }
  }
}

function isLocal(node: Nodes): boolean {
  if (node.type === 'inlineCode') return !isInlineCell(node) && !isMaskedMath(node)
  return node.type !== 'code' || !isCell(node)
}
