import {
  type Extension,
  type Phase,
  presentationOf,
  Run,
  runTask,
  type Steps,
  transform
} from '@snekdown/core'
import {preamblesOf, tiesOf} from '@snekdown/math/toolkit'
import type {RootContent} from 'mdast'
import {VFile} from 'vfile'
import {wholeParser} from '../parse/whole.ts'
import type {Masked} from './mask.ts'

/** In these phases functions read files and settings, which a draft takes from its book's run. */
const readingPhases: Phase[] = ['configure', 'preprocess', 'expand', 'load']

/**
 * A run over some blocks alone, with the settings and all the macros of the run `book`. Nothing if
 * it has a message, or if a formula is tied to others.
 */
export async function draftOf(
  book: Run,
  extensions: readonly Extension[],
  {source, tree, formulas}: Masked
): Promise<Run | undefined> {
  const {cwd, path} = book.file
  const run = new Run(new VFile({cwd, path}), book.options, wholeParser(extensions, book.options))
  const definitions = formulas.length > 0 ? tiesOf(book).definitions.map(asFormula) : []
  run.entry = source
  run.tree = {type: 'root', children: [...definitions, ...tree.children]}
  run.settings.copyFrom(book.settings)
  presentationOf(run).highlights = presentationOf(book).highlights
  preamblesOf(run).push(...preamblesOf(book))

  await runTask(transform(run, extensions.map(withoutReading)))
  run.tree.children = run.tree.children.filter(({position}) => position)
  const isApart = formulas.every((position) => tiesOf(run).selfContained.has(position))
  return isApart && run.file.messages.length === 0 ? run : undefined
}

function asFormula(value: string): RootContent {
  return {type: 'snekMath', notation: 'tex', value, closed: true}
}

function withoutReading(extension: Extension): Extension {
  function transform(run: Run): Steps {
    const steps = {...extension.transform?.(run)}
    for (const phase of readingPhases) {
      steps[phase] = [steps[phase] ?? []].flat().filter((step) => typeof step !== 'function')
    }
    return steps
  }
  return {...extension, transform}
}
